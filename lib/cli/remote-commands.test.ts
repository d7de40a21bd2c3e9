import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Command } from 'commander';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { caseFor, SUITE_PATH, startGate } from '@/testing/gate';
import { listenApp } from '@/testing/listen-app';
import { DRAFT, TIP_SCHEMA } from '@/testing/samples';
import { seedRelease } from '@/testing/seed-release';
import { temporaryFolder } from '@/testing/temporary-folder';
import { addExport } from './export';
import { addPromote } from './promote';
import { addPush } from './push/push';
import { addResolve } from './resolve';
import { addRollback } from './rollback';
import { addRun } from './run';
import { addTest } from './test';

afterEach(() => {
  process.exitCode = undefined;
});

/** The commands run in this process, against a real listener, since a process for each would cost a second. */
async function startRemote() {
  const gate = await startGate();
  const { url } = await listenApp(gate);
  async function cli(args, { token } = gate.author) {
    const printed = { out: '', err: '' };
    for (const [method, stream] of Object.entries({ log: 'out', error: 'err' })) {
      vi.spyOn(console, method).mockImplementation((line) => {
        printed[stream] += `${line}\n`;
      });
    }
    const program = new Command().exitOverride();
    for (const add of [addExport, addPush, addTest, addPromote, addRollback, addResolve, addRun])
      add(program);
    process.exitCode = 0;
    const error = await program.parseAsync([...args, '--url', url, '--token', token], { from: 'user' }).then(
      () => undefined,
      (thrown) => thrown.message,
    );
    return { ...printed, error, code: process.exitCode };
  }
  const open = async () => (await gate.author.call('GET', '/changes?status=open')).body.changes;
  return { ...gate, cli, open, change: async (id) => (await gate.author.call('GET', `/changes/${id}`)).body };
}

function folderWith(files) {
  const folder = temporaryFolder();
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

describe('files', () => {
  test('what one server exports, another takes in whole, as a draft, once', async () => {
    const [source, target] = [await startRemote(), await startRemote()];
    const fields = {
      system: ' Indented.\r\nTrailing  \n\n',
      examples: [{ user: '007', assistant: 'no' }],
      input_schema: { type: 'object', properties: { city: { default: 'null' }, a: {} } },
      schema_ref: 'tip.v1',
      new_schema: TIP_SCHEMA,
      enforcement: 'anchor',
    };
    const cases = [{ description: '# 東京', ...caseFor('0x10'), providerOutput: { b: 1, a: [null] } }];
    await seedRelease(source.services.db, fields);
    await source.putCases(cases);
    const folder = temporaryFolder();
    expect((await source.cli(['export', folder])).out).toBe('summarizer/article 1.0.0\ntravel/tips 1.0.0\n');

    expect((await target.cli(['push', folder, '--dry-run'])).out).toContain('1 case added, 2 removed');
    expect(await target.open()).toEqual([]);
    expect((await target.cli(['push', folder])).out).toMatch(
      /article 1.0.0 is already released\n.* opened as a draft: change 1, http/,
    );
    expect(await target.change(1)).toMatchObject({ ...DRAFT, ...fields });
    expect(JSON.stringify((await target.call('GET', SUITE_PATH)).body.cases)).toBe(JSON.stringify(cases));
    expect((await target.cli(['push', folder])).out).toMatch(/already drafted: change 1, \S+\n$/);

    const file = join(folder, 'travel/tips.yaml');
    writeFileSync(file, readFileSync(file, 'utf8').replace('travel-team', 'maps'));
    await target.cli(['push', folder]);
    expect([(await target.open()).length, (await target.change(1)).owner]).toEqual([1, 'maps']);
    await target.reviewer.call('PATCH', '/changes/1', { owner: 'theirs' });
    expect((await target.cli(['push', folder])).err).toContain('a push would undo that');

    expect((await source.cli(['export', folder])).error).toContain('--force');
    expect((await source.cli(['push', folder])).err).toContain('Raise the version, to 1.0.1');
  });

  test('every fault is reported by file, and then nothing is pushed', async () => {
    const { cli, open } = await startRemote();
    const { agent: _agent, variant: _variant, ...content } = DRAFT;
    const { err, error } = await cli([
      'push',
      folderWith({
        'a/good.yaml': JSON.stringify(content),
        'a/Good.md': 'A twin.',
        'a/broken.yaml': 'version: [',
        'a/fields.yaml': JSON.stringify({ ...content, version: 1, schema: 1 }),
        'a/schema.yaml': JSON.stringify({ ...content, schema_ref: 'absent.v1' }),
        'a/suite.yaml': JSON.stringify(content),
        'a/suite.suite.yaml': 'cases: [{assert: [{type: javascript, value: "true"}]}]',
        'a/notes.txt': '',
      }),
    ]);
    for (const part of [
      'as a/Good.md is',
      'broken.yaml is not valid YAML',
      'fields.yaml: version',
      'no schema absent.v1',
      'cases.0.assert.0.type',
      'Not read as prompts: a/notes.txt',
    ]) {
      expect(err).toContain(part);
    }
    expect([error, await open()]).toEqual(['Nothing was pushed. Correct the 5 files above.', []]);
  });

  test('plain Markdown comes in with its text intact, flagged for a baseline test', async () => {
    const { cli, change, call, author } = await startRemote();
    const body = String.raw`Reply to {{ name }} as {{"a": 1}} in C:\{{dir}}.`;
    const { out } = await cli([
      'push',
      folderWith({
        'Help Desk/Drafts/Café Reply.md': `\uFEFF---\r\nmodel: claude-opus-5-5\r\ntitle: x\r\n---\r\n${body}\r\n`,
        'ops/triage.md': '# Role\n\nYou sort alerts.\n',
        'README.md': 'Not a prompt.',
      }),
    ]);
    expect(out).toContain('Left out of the front matter: title.');
    expect(await change(1)).toMatchObject({
      agent: 'help-desk',
      variant: 'drafts-cafe-reply',
      model_target: 'claude-opus-5-5',
    });
    const { preview } = (await call('POST', '/changes/1/inspect', { input: { name: 'X', dir: 'Y' } })).body;
    expect(preview.messages[0].content).toBe(String.raw`Reply to X as {{"a": 1}} in C:\Y.`);
    expect(await change(2)).toMatchObject({
      system: '# Role\n\nYou sort alerts.',
      user_template: '{{input}}',
      owner: author.actor.email,
      changelog: 'Imported from ops/triage.md. Needs a baseline test.',
    });
  });
});

test('test exits by the pass rate, and writes JUnit that holds any output', async () => {
  const { cli, draft, putCases, mock } = await startRemote();
  const junit = join(temporaryFolder(), 'out/junit.xml');
  const id = await draft();
  expect(await cli(['test', 'travel/tips'])).toMatchObject({
    code: 0,
    out: expect.stringContaining('2 of 2 passed, on model'),
  });
  expect(existsSync(junit)).toBe(false);

  await putCases([caseFor('Oslo'), { ...caseFor('Rome'), description: '<b> & \u001b[2J' }]);
  mock.reply({ text: 'Oslo "]]>" \u0000' });
  const failed = await cli(['test', `${id}`, '--junit', junit]);
  expect([failed.code, failed.out]).toEqual([1, expect.stringContaining('FAIL 2. <b> & \uFFFD[2J')]);
  const report = readFileSync(junit, 'utf8');
  expect(report).toContain('tests="2" failures="1" errors="0"');
  expect(report.replace(/<[/?]?[a-z]+( [a-z]+="[^"<>]*")*\??>|&#\d+;|\n/g, '')).not.toMatch(/[<>&\p{Cc}]/u);

  await putCases([]);
  expect((await cli(['test', `${id}`, '--junit', junit])).code).toBe(1);
  expect(readFileSync(junit, 'utf8')).toContain('errors="1"');
});

test('promote stops at the approval and goes on after it; run, resolve and rollback follow', async () => {
  const remote = await startRemote();
  const { cli, reviewer } = remote;
  await remote.ship({}, 'dev');
  expect(await cli(['promote', 'travel/dev/tips/latest'])).toMatchObject({
    code: 0,
    out: 'travel/staging/tips/1.0.0\n',
  });
  const promote = () => cli(['promote', 'travel/staging/tips/latest']);
  expect(await promote()).toMatchObject({
    code: 1,
    out: '',
    err: expect.stringContaining('needs 1 approval'),
  });
  await remote.approve(3);
  expect((await promote()).out).toBe('travel/prod/tips/1.0.0\n');
  expect((await remote.gate(3)).runs).toHaveLength(1);

  const ref = 'travel/prod/tips/latest';
  expect(JSON.parse((await cli(['resolve', ref])).out).version).toBe('1.0.0');
  expect(JSON.parse((await cli(['run', ref, '--var', 'city=a=b'])).out).result).toEqual({
    text: 'Walk around a=b.',
  });
  expect((await cli(['run', ref])).code).toBe(2);
  expect((await cli(['rollback', ref, '--reason', 'Wrong.'])).error).toContain('reviewer role');
  expect((await cli(['rollback', ref, '--reason', 'Wrong.'], reviewer)).out).toContain('prod serves nothing');
});
