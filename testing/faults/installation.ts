import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished } from 'vitest';
import { openDatabase } from '@/db/open';
import { closing } from '@/db/sqlite/connection';
import { databaseIn } from '@/db/sqlite/data-folder';
import { readSettings } from '@/lib/server/settings';
import { caseFor, obeyPrompt } from '../gate';
import { MOCK_KEY, startMockProvider } from '../mock-provider';
import { DRAFT } from '../samples';
import { seedUser } from '../seed-user';
import { startProcess } from '../start-process';
import { temporaryFolder } from '../temporary-folder';

export const hasProgram = (name) => !spawnSync(name, ['--help']).error;

export const query = (file, sql) =>
  closing(new Sqlite(file, { fileMustExist: true }), (sqlite) => sqlite.prepare(sql).all());

/** The name and hash of each file in a folder. */
export const fingerprints = (folder) =>
  readdirSync(folder).map(
    (name) =>
      `${name} ${createHash('sha256')
        .update(readFileSync(join(folder, name)))
        .digest('hex')}`,
  );

/** A database with two admins and a mock model. Unlike `startApp`, it leaves the database closed. */
export async function install(storage = { PROMPTGATE_DATA: temporaryFolder() }) {
  const folder = storage.PROMPTGATE_DATA;
  const db = await openDatabase(readSettings(storage).database);
  const [author, reviewer] = [await seedUser(db, 'admin'), await seedUser(db, 'admin')];
  await db.close();
  const mock = await startMockProvider();
  mock.reply(obeyPrompt);
  onTestFinished(() => mock.close());
  const environ = {
    ...storage,
    PORT: '0',
    ANTHROPIC_API_KEY: MOCK_KEY,
    ANTHROPIC_BASE_URL: mock.url,
  };

  /** Starts the built server. `preload` is a module's source, which runs in that process first. */
  async function serve(settings = {}, preload = '') {
    const first = ['--import', `data:text/javascript,${encodeURIComponent(preload)}`];
    const server = await startProcess([...first, 'bin/promptgate.js', 'serve'], { ...environ, ...settings });

    async function call(method, path, body = undefined, { token } = author) {
      const headers = { authorization: `Bearer ${token}` };
      const response = await fetch(`${server.url}/api/v1${path}`, {
        method,
        headers,
        body: JSON.stringify(body),
      });
      return { status: response.status, body: await response.json() };
    }
    async function must(...request) {
      const { status, body } = await call(...request);
      expect(status, body.message).toBeLessThan(300);
      return body;
    }
    /** Gives the id of a draft that has passed its tests and been approved. */
    async function approvedDraft(variant = 'tips', version = '1.0.0') {
      await must('PUT', `/suites/travel/${variant}`, { cases: [caseFor('Oslo')] });
      const { id } = await must('POST', '/changes', {
        ...DRAFT,
        variant,
        version,
        system: `Guide ${version}.`,
      });
      await must('POST', `/changes/${id}/test-runs?wait=true`);
      await must('POST', `/changes/${id}/reviews`, { decision: 'approve' }, reviewer);
      return id;
    }
    const releaseTips = async () => must('POST', `/changes/${await approvedDraft()}/release`);
    const run = (city) => call('POST', '/run/travel/dev/tips/latest', { input: { city } });
    return { ...server, call, must, approvedDraft, releaseTips, run };
  }
  return { folder, database: databaseIn(folder), environ, mock, author, reviewer, serve };
}
