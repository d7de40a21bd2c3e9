import { Validator } from '@seriousme/openapi-schema-validator';
import { expect, test } from 'vitest';
import { startApp } from '@/testing/start-app';

test('the OpenAPI document is valid, and lists exactly the routes that are served', async () => {
  const { anonymous, api } = await startApp();
  const { body: document } = await anonymous('GET', '/openapi.json');
  expect(await new Validator().validate(document)).toEqual({ valid: true });

  const operations = Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ path, method, operation })),
  );
  const documented = operations.map(
    ({ method, path }) => `${method.toUpperCase()} /api/v1${path.replace(/\{(\w+)\}/g, ':$1')}`,
  );
  const served = api.routes.filter(({ path }) => path.startsWith('/api/v1/'));
  expect(documented.sort()).toEqual(served.map(({ method, path }) => `${method} ${path}`).sort());

  for (const { path, operation } of operations) {
    const declared = (operation.parameters ?? [])
      .filter((each) => each.in === 'path')
      .map((each) => `{${each.name}}`);
    expect(declared.sort(), path).toEqual((path.match(/\{\w+\}/g) ?? []).sort());
  }
  expect(document.components.schemas.Envelope.required).toEqual(
    expect.arrayContaining(['status', 'message', 'request_id', 'meta']),
  );
});
