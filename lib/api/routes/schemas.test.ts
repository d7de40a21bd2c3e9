import { expect, test } from 'vitest';
import { lastAuditEvent } from '@/db/audit-events';
import { registerSchema } from '@/lib/contracts/register-schema';
import { startApp } from '@/testing/start-app';

const ticket = {
  description: 'A ticket.',
  type: 'object',
  properties: { reasoning: { type: 'string' }, answer: { enum: ['yes', 'no'] } },
  required: ['answer'],
};

test('a schema is registered once, audited, and keeps the order of its keys', async () => {
  const { as, services } = await startApp();
  const { call, actor } = await as('author');
  const register = (schema) => call('POST', '/schemas', { name: 'ticket.v1', schema });

  const first = await register(ticket);
  const event = await lastAuditEvent(services.db);
  expect(first.status).toBe(201);
  expect(event).toMatchObject({ action: 'schema.registered', subject: 'ticket.v1', actor: actor.email });
  expect(await register(ticket)).toMatchObject({ status: 201, body: first.body });
  expect(await register({ type: 'string' })).toMatchObject({ status: 409, body: { code: 'conflict' } });
  expect(await lastAuditEvent(services.db)).toEqual(event);

  const { body } = await call('GET', '/schemas/ticket.v1');
  expect(JSON.stringify(body.schema)).toBe(JSON.stringify(ticket));
  expect(body.used_by).toEqual([]);
});

test('of several schemas racing for one name, one gets it', async () => {
  const { call } = await startApp();
  const answers = await Promise.all(
    [1, 2, 3, 4].map((minimum) => call('POST', '/schemas', { name: 'race.v1', schema: { minimum } })),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([201, 409, 409, 409]);
});

test('a registration is undone with the transaction around it', async () => {
  const { call, services } = await startApp();
  const write = services.db.transaction(async () => {
    await registerSchema(services.db, 'system', { name: 'undone.v1', schema: ticket });
    throw new Error('later step');
  });
  await expect(write).rejects.toThrow('later step');
  expect((await call('GET', '/schemas/undone.v1')).status).toBe(404);
});

test('bad input is refused where it is wrong, and nothing is stored', async () => {
  const { call } = await startApp();
  const before = await call('GET', '/schemas');
  for (const [body, path] of [
    [{ name: 'Bad Name', schema: {} }, 'name'],
    [{ name: 'new', schema: {} }, 'name'],
    [{ name: 'a.v1', schema: [] }, 'schema'],
    [{ name: 'a.v1', schema: { items: { nullable: true } } }, '/items/nullable'],
  ]) {
    expect(await call('POST', '/schemas', body)).toMatchObject({
      status: 400,
      body: { details: [{ path }] },
    });
  }
  expect((await call('GET', '/schemas')).body).toEqual(before.body);
});

test('any JSON value gets a verdict, and a missing or unmanageable one an error', async () => {
  const { call } = await startApp();
  await call('POST', '/schemas', {
    name: 'list.v1',
    schema: { type: ['null', 'array'], items: { type: 'null' } },
  });
  const validate = (body) => call('POST', '/schemas/list.v1/validate', body);

  expect(await validate({ value: null })).toMatchObject({ status: 200, body: { valid: true, errors: [] } });
  expect(await validate({ value: false })).toMatchObject({
    status: 200,
    body: { valid: false, errors: [{ path: '', message: 'Must be null or an array.' }] },
  });
  expect(await validate({})).toMatchObject({
    status: 400,
    body: { message: 'value: This field is required.' },
  });
  expect(await validate({ value: Array(1_100_000).fill(0) })).toMatchObject({ status: 413 });
  expect((await call('POST', '/schemas/none.v1/validate', { value: 1 })).status).toBe(404);
});

test('the list is in natural order, and both views say what uses a schema', async () => {
  const { call } = await startApp();
  for (const name of ['ticket.v10', 'ticket.v2']) await call('POST', '/schemas', { name, schema: ticket });

  expect((await call('GET', '/schemas')).body.schemas).toMatchObject([
    { name: 'summary.v1', prompts: ['summarizer/article'] },
    { name: 'ticket.v2', description: 'A ticket.', prompts: [] },
    { name: 'ticket.v10' },
  ]);
  expect((await call('GET', '/schemas/summary.v1')).body.used_by).toEqual([
    { agent: 'summarizer', variant: 'article', version: '1.0.0', deprecated: null },
  ]);
});

test('an unsaved schema is checked, tried and compared', async () => {
  const { call } = await startApp();
  await call('POST', '/schemas', { name: 'ticket.v1', schema: ticket });
  const check = async (body) => (await call('POST', '/schemas/check', body)).body;

  expect(await check({ schema: ticket })).toEqual({ problems: [], verdict: null, bump: null });
  expect(await check({ schema: { typ: 'string' }, value: 1 })).toMatchObject({
    problems: [{ path: '/typ' }],
    verdict: null,
  });
  expect(
    await check({ schema: { ...ticket, required: [] }, value: null, replaces: 'ticket.v1' }),
  ).toMatchObject({
    verdict: { valid: false },
    bump: { level: 'major', reasons: [{ message: 'The output field "answer" is no longer required.' }] },
  });
});
