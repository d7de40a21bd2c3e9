import { describe, expect, test } from 'vitest';
import { lastAuditEvent } from '@/db/audit-events';
import { caseFor, startGate } from '@/testing/gate';
import { DRAFT, TIP_SCHEMA } from '@/testing/samples';

describe('a draft', () => {
  test('is refused with every unmet condition, then released with a sentence in the audit log', async () => {
    const gate = await startGate();
    const id = await gate.draft();
    expect(await gate.blockers(id)).toEqual(['test_run', 'approvals']);
    expect(await gate.served('dev')).toBeUndefined();

    await gate.pass(id);
    const { body } = await gate.author.call('GET', '/resolve/travel/dev/tips/latest');
    expect(body).toMatchObject({ ...DRAFT, last_tested: expect.any(String) });
    expect((await lastAuditEvent(gate.services.db)).summary).toBe(
      `released travel/tips 1.0.0 to dev, written by ${gate.author.actor.email} and approved by ${gate.reviewer.actor.email}, after test run 1 passed 2 of 2 on model evidence`,
    );
  });

  test.each([
    [{ system: 'You are terse.' }, ['test_run', 'approvals']],
    [{ schema_ref: 'summary.v1' }, ['test_run', 'approvals']],
    [{ max_output_tokens: 10 }, ['test_run', 'approvals']],
    [{ version: '2.0.0' }, ['approvals']],
    [{ changelog: 'Reworded.' }, ['approvals']],
  ])('loses its evidence to the edit %j', async (edit, blockers) => {
    const gate = await startGate();
    const id = await gate.draft();
    await gate.test(id);
    await gate.approve(id);
    await gate.author.call('PATCH', `/changes/${id}`, edit);
    expect(await gate.blockers(id)).toEqual(blockers);
  });

  test('shows the reviewer a failing case that was dropped, and every run', async () => {
    const gate = await startGate();
    const id = await gate.draft({ system: 'Avoid Rome.' });
    await gate.test(id);
    await gate.approve(id);
    await gate.putCases([caseFor('Oslo')]);
    await gate.test(id);

    expect(await gate.gate(id)).toMatchObject({
      releasable: false,
      suite: { removed: { count: 1, cases: [caseFor('Rome')] } },
      runs: [
        { passed: 1, total: 1, stale: false },
        { passed: 1, total: 2, stale: true },
      ],
      reviews: [{ decision: 'approve', stale: true }],
    });
  });

  test('needs the bump that its contract calls for, and registers its schema only when released', async () => {
    const gate = await startGate();
    await gate.ship({}, 'dev');
    const id = await gate.draft({ version: '1.1.0', schema_ref: 'tip.v1', new_schema: TIP_SCHEMA });
    gate.mock.reply({ json: { reasoning: 'Oslo and Rome are small.', answer: 'walk' } });
    await gate.test(id);
    await gate.approve(id);
    expect(await gate.blockers(id)).toEqual(['version']);
    expect((await gate.call('GET', '/schemas/tip.v1')).status).toBe(404);

    await gate.author.call('PATCH', `/changes/${id}`, { version: '2.0.0' });
    await gate.approve(id);
    expect((await gate.release(id)).body.ref).toBe('travel/dev/tips/2.0.0');
    expect((await gate.call('GET', '/schemas/tip.v1')).body.schema).toEqual(TIP_SCHEMA);
  });

  test('that is released stays as it was, whatever happens to the suite and to dev', async () => {
    const gate = await startGate();
    await gate.ship({}, 'dev');
    const id = await gate.draft({ version: '1.0.1' });
    await gate.pass(id);
    const atRelease = await gate.gate(id);
    await gate.putCases([caseFor('Lima')]);
    await gate.ship({ version: '1.0.2' }, 'dev');

    expect({ ...(await gate.gate(id)), fingerprint: '' }).toEqual({ ...atRelease, fingerprint: '' });
    expect(atRelease).toMatchObject({ base: { version: '1.0.0' }, suite: { added: { count: 0 } } });
  });
});

test.each([
  ['one change', false],
  ['twenty changes of one version', true],
])('of twenty releases at once of %s, one succeeds', async (_name, separate) => {
  const gate = await startGate();
  const ids = [];
  while (ids.length < (separate ? 20 : 1)) {
    ids.push(await gate.draft());
    await gate.test(ids.at(-1));
    await gate.approve(ids.at(-1));
  }
  const answers = await Promise.all(
    Array.from({ length: 20 }, (_, index) => gate.release(ids[index % ids.length])),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([200, ...Array(19).fill(409)]);
});

describe('a promotion', () => {
  test('cannot skip staging, be edited, or rest on the evidence of the draft', async () => {
    const gate = await startGate();
    await gate.ship({}, 'dev');
    expect(
      (await gate.call('POST', '/promotions', { ref: 'travel/dev/tips/1.0.0', to: 'prod' })).status,
    ).toBe(409);

    const id = await gate.promote('dev', 'latest', 'staging');
    expect((await gate.call('PATCH', `/changes/${id}`, { system: 'Other.' })).status).toBe(409);
    expect(await gate.blockers(id)).toEqual(['test_run']);
    await gate.test(id);
    expect((await gate.release(id)).status).toBe(200);
    expect([await gate.served('staging'), await gate.served('prod')]).toEqual(['1.0.0', undefined]);
  });

  test('is stopped by a rollback in the environment that it comes from', async () => {
    const gate = await startGate();
    await gate.ship({}, 'staging');
    const id = await gate.promote('staging', '1.0.0', 'prod');
    await gate.test(id);
    await gate.approve(id);
    await gate.reviewer.call('POST', '/rollbacks', { ref: 'travel/staging/tips/1.0.0', reason: 'Wrong.' });
    expect(await gate.blockers(id)).toEqual(['path']);
  });

  test("cannot undo a rollback with its twin's old evidence", async () => {
    const gate = await startGate();
    await gate.ship({}, 'staging');
    const twin = await gate.promote('staging', '1.0.0', 'prod');
    await gate.test(twin);
    await gate.approve(twin);
    await gate.pass(await gate.promote('staging', '1.0.0', 'prod'));
    await gate.reviewer.call('POST', '/rollbacks', { ref: 'travel/prod/tips/latest', reason: 'Wrong.' });
    expect(await gate.blockers(twin)).toEqual(['open']);
  });
});

describe('withdrawal', () => {
  test('a rollback does what its preview says, and the pin still resolves with a warning', async () => {
    const gate = await startGate();
    await gate.ship();
    await gate.ship({ version: '1.0.1' });
    const ref = 'travel/prod/tips/latest';
    const preview = await gate.call('GET', `/rollbacks/preview?ref=${ref}`);
    expect(await gate.served('prod')).toBe('1.0.1');

    expect((await gate.reviewer.call('POST', '/rollbacks', { ref, reason: ' ' })).status).toBe(400);
    expect((await gate.reviewer.call('POST', '/rollbacks', { ref, reason: 'Rude.' })).body).toEqual(
      preview.body,
    );
    expect(preview.body.after).toMatchObject({ prod: { version: '1.0.0' }, staging: { version: '1.0.1' } });
    expect(await gate.served('prod')).toBe('1.0.0');
    expect((await gate.call('GET', '/resolve/travel/prod/tips/1.0.1')).body.warnings[0]).toContain(
      'rolled back',
    );

    await gate.pass(await gate.promote('staging', '1.0.1', 'prod'));
    expect(await gate.served('prod')).toBe('1.0.1');
  });

  test('rolling back staging never reaches through to prod', async () => {
    const gate = await startGate();
    await gate.ship();
    const rollBack = () =>
      gate.reviewer.call('POST', '/rollbacks', { ref: 'travel/staging/tips/latest', reason: 'x' });
    expect([(await rollBack()).status, (await rollBack()).status]).toEqual([200, 409]);
    expect(await gate.served('prod')).toBe('1.0.0');
  });

  test('a deprecated version stops being latest everywhere, and is audited', async () => {
    const gate = await startGate();
    await gate.ship();
    await gate.ship({ version: '1.0.1' }, 'staging');
    await gate.reviewer.call('POST', '/prompts/travel/tips/versions/1.0.1/deprecation', {
      reason: 'Outdated.',
    });

    expect([await gate.served('dev'), await gate.served('staging')]).toEqual(['1.0.0', '1.0.0']);
    expect((await lastAuditEvent(gate.services.db)).summary).toBe(
      'deprecated travel/tips 1.0.1, because: Outdated.',
    );
  });
});
