import { expect, test } from 'vitest';
import { markVersion } from '@/db/versions';
import { DRAFT } from '@/testing/samples';
import { seedRelease } from '@/testing/seed-release';
import { startApp } from '@/testing/start-app';

async function startLibrary() {
  const app = await startApp();
  const list = async (query = {}) => (await app.call('GET', `/prompts?${new URLSearchParams(query)}`)).body;
  const names = async (query) =>
    (await list(query)).prompts.map(({ agent, variant }) => `${agent}/${variant}`);
  return { ...app, db: app.services.db, list, names };
}

test('search covers names and text in any case, and takes wildcards as text', async () => {
  const { db, names, list } = await startLibrary();
  await seedRelease(db, { system: 'Be 100% sure about ÅLESUND.' });
  await seedRelease(db, { variant: 'routes', owner: 'maps', model_target: 'claude-opus-5-5' });

  expect(await names({ q: 'ålesund TIPS' })).toEqual(['travel/tips']);
  expect(await names({ q: '%' })).toEqual(['travel/tips']);
  expect(await names({ q: "' or 1=1 --" })).toEqual([]);
  expect(await names({ agent: 'travel' })).toEqual(['travel/routes', 'travel/tips']);
  expect(await names({ owner: 'maps', model: 'claude-opus-5-5' })).toEqual(['travel/routes']);
  expect(await list({ limit: 1, offset: 2 })).toMatchObject({
    prompts: [{ variant: 'tips' }],
    total: 3,
    filters: { agents: ['summarizer', 'travel'], models: ['*', 'claude-opus-5-5'] },
  });
});

test.each([
  [{}, ['untested']],
  [{ last_tested: new Date().toISOString() }, []],
  [{ last_tested: new Date(Date.now() - 91 * 86_400_000).toISOString() }, ['stale']],
  [{ deprecated: new Date().toISOString() }, ['deprecated']],
])('a prompt is flagged by its served version (%#)', async (marks, flags) => {
  const { db, list } = await startLibrary();
  const { id } = await seedRelease(db);
  await markVersion(db, id, { last_tested: null, ...marks });
  expect((await list({ agent: 'travel' })).prompts[0].flags).toEqual(flags);
});

test('a prompt that has only a draft is listed until that is renamed or closed', async () => {
  const { call, names } = await startLibrary();
  const { id } = (await call('POST', '/changes', DRAFT)).body;
  expect(await names({ agent: 'travel' })).toEqual(['travel/tips']);
  await call('PATCH', `/changes/${id}`, { variant: 'new' });
  expect(await names({ agent: 'travel' })).toEqual(['travel/new']);
  await call('POST', `/changes/${id}/close`);
  expect(await names({ agent: 'travel' })).toEqual([]);
});

test("a prompt's history is in semver order, beside what each environment serves", async () => {
  const { db, call } = await startLibrary();
  await seedRelease(db, { version: '1.9.0' }, ['prod']);
  await seedRelease(db, { version: '1.10.0' }, ['dev']);
  await seedRelease(db, { version: '1.10.0-beta' }, ['dev']);

  expect((await call('GET', '/prompts/travel/tips')).body).toMatchObject({
    head: '1.9.0',
    next_version: '1.10.1',
    versions: [{ version: '1.10.0' }, { version: '1.10.0-beta' }, { releases: [{ environment: 'prod' }] }],
    environments: {
      dev: { version: '1.10.0', resolved_by: 'environment_latest' },
      staging: { version: '1.9.0', resolved_by: 'prod_fallback' },
    },
  });
  expect((await call('GET', '/prompts/travel/tips/versions/1.9.0')).body.inputs.required).toEqual(['city']);
  expect((await call('GET', '/prompts/travel/other')).status).toBe(404);
});
