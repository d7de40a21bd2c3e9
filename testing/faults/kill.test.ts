import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { install, query } from './installation';

// bench/kill-soak.ts sets these.
const KILLS = Number(process.env.SOAK_KILLS ?? 3);
const SEED = Number(process.env.SOAK_SEED ?? 1);

const VARIANTS = ['a', 'b', 'c', 'd', 'e', 'f'];

/** The five things that a release writes, counted for each change. */
const PARTS = `
  SELECT id, status = 'released' AS marked,
    (SELECT count(*) FROM versions v WHERE v.id = c.version_id) AS version,
    (SELECT count(*) FROM releases r WHERE r.version_id = c.version_id) AS release,
    (SELECT count(*) FROM release_grounds g WHERE g.change_id = c.id) AS grounds,
    (SELECT count(*) FROM audit_events WHERE action = 'version.released' AND details ->> 'change' = c.id) AS event
  FROM changes c`;
const ORPHANS = `
  SELECT id FROM versions WHERE agent = 'travel' AND id NOT IN (SELECT version_id FROM changes WHERE status = 'released')`;

/** Releases all at once, and kills the server a moment after so many have answered. Gives those that did. */
async function releaseAndKill(server, ids, { answers, delayMs }) {
  const acknowledged = [];
  await Promise.all(
    ids.map(async (id) => {
      const answer = await server.call('POST', `/changes/${id}/release`).catch(() => null);
      if (!answer) return;
      expect(answer.status, answer.body.message).toBe(200);
      if (acknowledged.push(id) !== answers) return;
      await sleep(delayMs);
      expect(await server.stop('SIGKILL')).toBeNull();
    }),
  );
  return acknowledged;
}

test('SIGKILL during releases loses nothing acknowledged and leaves nothing half made', {
  timeout: 60_000 + KILLS * 20_000,
}, async ({ annotate }) => {
  const { serve, database } = await install();
  const moment = fc.record({ answers: fc.integer({ min: 1, max: 3 }), delayMs: fc.nat(12) });
  const moments = fc.sample(moment, { seed: SEED, numRuns: KILLS, unbiased: true });
  const tally = { kills: 0, kills_mid_release: 0, acknowledged: 0, stored_unanswered: 0, not_stored: 0 };
  let server = await serve();

  for (const [round, when] of moments.entries()) {
    const version = `1.${round}.0`;
    const ids = await Promise.all(VARIANTS.map((variant) => server.approvedDraft(variant, version)));
    const acknowledged = await releaseAndKill(server, ids, when);
    // The server is the first to open the files again, so the recovery is its own.
    server = await serve();

    const changes = query(database, PARTS);
    expect(changes).toHaveLength((round + 1) * VARIANTS.length);
    for (const { id, marked, ...parts } of changes) {
      expect(parts, `change ${id}`).toEqual({
        version: marked,
        release: marked,
        grounds: marked,
        event: marked,
      });
      if (acknowledged.includes(id) || !ids.includes(id)) expect(marked, `change ${id}`).toBe(1);
    }
    expect(query(database, ORPHANS)).toEqual([]);
    expect(query(database, 'PRAGMA integrity_check')).toEqual([{ integrity_check: 'ok' }]);
    expect(await server.must('GET', '/audit/verify')).toMatchObject({ intact: true });

    // These pass the gate only if their acknowledged suite, draft, run and approval are all there.
    const left = changes.filter(({ marked }) => !marked);
    for (const { id } of left) await server.must('POST', `/changes/${id}/release`);
    for (const variant of VARIANTS) {
      expect(await server.must('GET', `/resolve/travel/dev/${variant}/latest`)).toMatchObject({ version });
    }

    tally.kills++;
    tally.kills_mid_release += Number(acknowledged.length < ids.length);
    tally.acknowledged += acknowledged.length;
    tally.stored_unanswered += ids.length - acknowledged.length - left.length;
    tally.not_stored += left.length;
  }
  await annotate(JSON.stringify(tally));
});
