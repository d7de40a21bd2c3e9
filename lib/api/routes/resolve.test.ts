import { expect, test } from 'vitest';
import { markVersion } from '@/db/versions';
import { openStorage } from '@/testing/databases';
import { DRAFT } from '@/testing/samples';
import { seedRelease } from '@/testing/seed-release';
import { startApp } from '@/testing/start-app';

test('a reference resolves to the fields of a version, its pinned name and the reason', async () => {
  const { call, services } = await startApp();
  await seedRelease(services.db, {}, ['prod']);
  await seedRelease(services.db, { version: '1.1.0' }, ['dev']);
  const resolve = async (reference) => (await call('GET', `/resolve/travel/${reference}`)).body;

  expect(await resolve('staging/tips/latest')).toMatchObject({
    ...DRAFT,
    ref: 'travel/prod/tips/1.0.0',
    resolved_by: 'prod_fallback',
    last_tested: null,
  });
  expect(await resolve('dev/tips/1.1.0')).toMatchObject({
    ref: 'travel/dev/tips/1.1.0',
    resolved_by: 'pinned',
  });
  expect(await resolve('prod/tips/1.1.0')).toMatchObject({ code: 'not_found' });
  expect(await resolve('prod/tips/1.1.0?fallback=true')).toMatchObject({ version: '1.0.0' });
});

test('a malformed reference is refused part by part', async () => {
  const { call } = await startApp();
  const { status, body } = await call('GET', '/resolve/Travel/live/tips/v1');
  expect([status, body.details.map((problem) => problem.path)]).toEqual([
    400,
    ['agent', 'environment', 'version'],
  ]);
});

test('readers who arrive together share one lookup', async () => {
  const { services } = await startApp();
  const reference = { agent: 'summarizer', environment: 'prod', variant: 'article', version: 'latest' };
  const prompts = await Promise.all(Array.from({ length: 20 }, () => services.resolve(reference)));
  expect(new Set(prompts).size).toBe(1);
});

test('a draft never resolves', async () => {
  const { call } = await startApp();
  await call('POST', '/changes', DRAFT);
  expect((await call('GET', '/resolve/travel/dev/tips/1.0.0?fallback=true')).status).toBe(404);
});

test('the first read after a write by another connection sees it, and the ETag follows', async () => {
  const { call, storage } = await startApp();
  const other = await openStorage(storage);
  const read = (version, etag = '') =>
    call('GET', `/resolve/travel/prod/tips/${version}`, undefined, { headers: { 'if-none-match': etag } });

  await seedRelease(other);
  const etag = (await read('latest')).headers.get('etag');
  expect((await read('latest', `"other", W/${etag}`)).status).toBe(304);

  const next = await seedRelease(other, { version: '1.1.0' });
  expect((await read('latest', etag)).body.version).toBe('1.1.0');
  expect((await read('1.1.0')).body.warnings).toEqual([]);

  await markVersion(other, next.id, { deprecated: '2026-12-01T00:00:00.000Z' });
  expect((await read('latest', etag)).status).toBe(304);
  expect((await read('1.1.0')).body.warnings).toEqual(['Version 1.1.0 was deprecated on 2026-12-01.']);
});
