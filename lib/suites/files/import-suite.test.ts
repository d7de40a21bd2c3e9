import { expect, test } from 'vitest';
import { lastAuditEvent } from '@/db/audit-events';
import { caseFor, SUITE_PATH, startGate } from '@/testing/gate';

async function startImport() {
  const gate = await startGate({ model: false });
  return {
    ...gate,
    send: (query, body) => gate.author.call('POST', `${SUITE_PATH}/import?${query}`, undefined, { body }),
    suite: async () => (await gate.author.call('GET', SUITE_PATH)).body,
  };
}

const FILE = 'City ,__expected\nOslo,contains:Oslo\nBern,contains:Bern\n';

test('a preview stores nothing, and an import adds what is new', async () => {
  const { send, suite, draft, services } = await startImport();
  await draft();
  const preview = await send('filename=a.csv&preview=true&mode=replace', FILE);
  expect(preview.body).toMatchObject({ found: 2, added: 1, removed: 1, size: 2, revision: 1 });
  expect((await send('filename=a.csv&preveiw=true', FILE)).status).toBe(400);
  expect((await suite()).revision).toBe(1);

  expect((await send('filename=a.csv', FILE)).body).toMatchObject({ added: 1, size: 3, revision: 2 });
  expect((await suite()).cases).toEqual(['Oslo', 'Rome', 'Bern'].map(caseFor));
  expect((await lastAuditEvent(services.db)).summary).toContain('1 added, 0 removed');
});

test("replacing a suite with its export makes no revision, whatever the order of a case's variables", async () => {
  const { send, suite, draft, putCases, api, author } = await startImport();
  await draft({ input_schema: { type: 'object', properties: { days: { type: 'integer' } } } });
  await putCases([{ vars: { city: '=A1', days: -2 } }, { vars: { days: 3, city: '007' } }]);
  const before = await suite();
  const headers = { authorization: `Bearer ${author.token}` };
  const file = await api.request(`/api/v1${SUITE_PATH}/export?format=csv`, { headers });
  expect(file.headers.get('content-disposition')).toContain('travel.tips.suite.csv');
  const text = await file.text();
  expect(text).toContain('"007","3"');

  expect((await send('filename=a.csv&mode=replace', text)).body).toMatchObject({ added: 0, removed: 0 });
  expect(await suite()).toEqual(before);
});
