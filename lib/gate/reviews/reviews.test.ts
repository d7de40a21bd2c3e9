import { expect, test } from 'vitest';
import { lastAuditEvent } from '@/db/audit-events';
import { startGate } from '@/testing/gate';

test('neither the author nor an editor can approve, admins included', async () => {
  const gate = await startGate();
  const admin = await gate.as('admin');
  const id = await gate.draft({}, admin);
  await gate.reviewer.call('PATCH', `/changes/${id}`, { system: 'Edited.' });
  expect([(await gate.approve(id, admin)).status, (await gate.approve(id)).status]).toEqual([403, 403]);
});

test('an approver who then edits has no approval left, even after undoing the edit', async () => {
  const gate = await startGate();
  const id = await gate.draft({ system: 'Original.' });
  await gate.test(id);
  await gate.approve(id);
  for (const system of ['Edited.', 'Original.'])
    await gate.reviewer.call('PATCH', `/changes/${id}`, { system });
  expect(await gate.blockers(id)).toEqual(['approvals']);
});

test("a version's writer cannot approve a promotion that a colleague opened", async () => {
  const gate = await startGate();
  const writer = await gate.as('reviewer');
  await gate.pass(await gate.draft({}, writer));
  await gate.pass(await gate.promote('dev', '1.0.0', 'staging'));
  expect((await gate.approve(await gate.promote('staging', '1.0.0', 'prod'), writer)).status).toBe(403);
});

test('self-review is a policy, audited and marked on the release', async () => {
  const gate = await startGate();
  await gate.call('PATCH', '/policies/dev', { self_review: true });
  expect((await lastAuditEvent(gate.services.db)).summary).toContain('self_review from false to true');

  await gate.pass(await gate.draft({}, gate.reviewer));
  const { versions } = (await gate.call('GET', '/prompts/travel/tips')).body;
  expect(versions[0].releases[0].grounds).toMatchObject({ self_reviewed: true, evidence: 'model' });
  expect((await gate.call('PATCH', '/policies/dev', { min_pass_rate: 0 })).status).toBe(400);
});

test('a reviewer approves only what they read', async () => {
  const gate = await startGate();
  const id = await gate.draft();
  const { fingerprint } = await gate.gate(id);
  await gate.author.call('PATCH', `/changes/${id}`, { system: 'Slipped in.' });
  const answer = await gate.reviewer.call('POST', `/changes/${id}/reviews`, {
    decision: 'approve',
    fingerprint,
  });
  expect(answer.status).toBe(409);
});

test('a change is in the inbox from its passing run until the decision', async () => {
  const gate = await startGate();
  const id = await gate.draft();
  const look = async () => [
    (await gate.reviewer.call('GET', '/inbox')).body.count,
    (await gate.call('GET', '/changes')).body.changes[0].stage,
  ];

  expect(await look()).toEqual([0, 'needs_tests']);
  await gate.test(id);
  await gate.reviewer.call('POST', `/changes/${id}/comments`, { comment: 'Reading it.' });
  expect(await look()).toEqual([1, 'needs_review']);
  expect((await gate.author.call('GET', '/inbox')).body.count).toBe(0);
  await gate.reviewer.call('POST', `/changes/${id}/reviews`, { decision: 'request_changes' });
  expect(await look()).toEqual([0, 'needs_work']);
  await gate.approve(id);
  expect(await look()).toEqual([0, 'ready']);
});
