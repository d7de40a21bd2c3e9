import { expect, test } from 'vitest';
import { lastAuditEvent, listAuditEvents } from '@/db/audit-events';
import { issueFirstAdminLink } from '@/lib/auth/first-admin';
import { openAlert } from '@/lib/health/alerts/alert';
import { browserAfter, PASSWORD, secretOf } from '@/testing/accounts';
import { failInserts } from '@/testing/databases';
import { caseFor, startGate } from '@/testing/gate';
import { DRAFT, TIP_SCHEMA } from '@/testing/samples';
import { ROUTES } from './routes';

const PROMPT = '{agent}/{variant}';
const REFERENCE = '{agent}/{environment}/{variant}/{version}';
const VERSION = `/prompts/${PROMPT}/versions/{version}`;

/** Routes that take a body but change nothing in the library, the accounts or the settings. */
const STORES_NOTHING = [
  'POST /summarize',
  'POST /documents/extract',
  `POST /run/${REFERENCE}`,
  `POST /validate/${REFERENCE}`,
  `POST /playground/${REFERENCE}`,
  'POST /schemas/check',
  'POST /schemas/{name}/validate',
  'POST /changes/{id}/inspect',
  'POST /changes/{id}/playground',
  'POST /imports/langfuse/preview',
  'POST /setup/check',
  'POST /set-password/check',
  // These two touch only the caller's own sign-in state.
  'POST /oidc/start',
  'DELETE /session',
];

test('every route that writes leaves an event', async () => {
  const gate = await startGate({ model: true, settings: { PROMPTGATE_WEBHOOK_NETWORKS: '127.0.0.1' } });
  const { db, accounts } = gate.services;
  const admin = await gate.as('admin');
  const called = new Set();

  async function write(name, action, body, { by = admin.call, query = '', ...params } = {}) {
    const [method, template] = name.split(' ');
    const values = { ...DRAFT, environment: 'dev', ...params };
    const after = (await lastAuditEvent(db)).sequence;
    const answer = await by(method, template.replace(/\{(\w+)\}/g, (_, key) => values[key]) + query, body);
    expect(answer.status, `${name}: ${answer.body.message}`).toBeLessThan(300);
    const events = await listAuditEvents(db, {}, { order: 'oldest', after, limit: 10 });
    expect(
      events.map((event) => event.action),
      name,
    ).toContain(action);
    called.add(name);
    return answer;
  }

  const [by, password, email] = [gate.anonymous, PASSWORD, 'first@example.com'];
  const secret = secretOf(await issueFirstAdminLink(accounts, 'http://localhost'));
  await write('POST /setup', 'user.installed', { secret, email, name: 'First', password }, { by });
  const session = await write('POST /session', 'user.signed_in', { email, password }, { by });
  const passwords = { current_password: password, new_password: `${password}!` };
  await write('PUT /account/password', 'password.set', passwords, { by: browserAfter(gate, session) });
  await write('PATCH /account', 'user.renamed', { name: 'Renamed' });
  const user = (await write('POST /users', 'user.invited', { email: 'new@example.com', role: 'viewer' }))
    .body;
  await write('PATCH /users/{id}', 'role.changed', { role: 'author' }, user);
  const { link } = (await write('POST /users/{id}/password-link', 'password.reset', {}, user)).body;
  await write('POST /set-password', 'password.set', { secret: secretOf(link), password }, { by });
  await write('PUT /visitor-access', 'models.opened', { models: true });
  const token = (await write('POST /tokens', 'token.created', { name: 'ci' })).body;
  await write('DELETE /tokens/{id}', 'token.revoked', {}, token);

  const webhook = (await write('POST /webhooks', 'webhook.created', { name: 'ops', url: gate.mock.url }))
    .body;
  await write('PATCH /webhooks/{id}', 'webhook.edited', { format: 'slack' }, webhook);
  const delivery = (await write('POST /webhooks/{id}/test', 'webhook.tested', {}, webhook)).body;
  await write('POST /webhook-deliveries/{id}/redeliver', 'webhook.redelivered', {}, delivery);
  await write('DELETE /webhooks/{id}', 'webhook.deleted', {}, webhook);

  await write('POST /schemas', 'schema.registered', { name: 'tip.v1', schema: TIP_SCHEMA });
  await write('PATCH /policies/{environment}', 'policy.edited', { min_pass_rate: 0.9 });
  await write(`PUT /suites/${PROMPT}`, 'suite.saved', { cases: [caseFor('Bern')] });
  await write(`POST /suites/${PROMPT}/cases`, 'suite.saved', { cases: [caseFor('Lima')] });
  await write(`POST /suites/${PROMPT}/import`, 'suite.saved', [caseFor('Kyiv')], {
    query: '?filename=a.json',
  });

  const exported = [{ name: 'Greeting', prompt: 'Hello.' }];
  await write('POST /imports/langfuse', 'change.imported', exported, { query: '?filename=prompts.json' });

  const { id } = (await write('POST /changes', 'change.opened', DRAFT)).body;
  await write('PATCH /changes/{id}', 'change.edited', { changelog: 'Reworded.' }, { id });
  await write('POST /changes/{id}/comments', 'change.commented', { comment: 'Ready.' }, { id });
  await write('POST /changes/{id}/test-runs', 'test_run.started', {}, { id, query: '?wait=true' });
  const review = { id, by: gate.reviewer.call };
  await write('POST /changes/{id}/reviews', 'change.approved', { decision: 'approve' }, review);
  await write('POST /changes/{id}/release', 'version.released', {}, { id });

  const [{ provider, model }] = gate.services.engine.tiers;
  await write('PUT /providers/{provider}/budget', 'budget.set', { daily_usd: 100 }, { provider });
  await write('POST /providers/{provider}/test', 'provider.tested', { model }, { provider });
  await write(`PUT /prompts/${PROMPT}/capture`, 'capture.started', { minutes: 5 });
  await admin.call('POST', '/validate/travel/dev/tips/latest', { output: ' ', input: { city: 'Oslo' } });
  const [capture] = (await admin.call('GET', '/prompts/travel/tips/capture')).body.captures;
  await write('POST /captures/{id}/test-case', 'capture.copied', {}, capture);
  await write('DELETE /captures/{id}', 'capture.deleted', {}, capture);
  await write(`DELETE /prompts/${PROMPT}/capture`, 'capture.stopped', {});

  gate.mock.reply({ text: 'Late.', delayMs: 20_000 });
  const run = (await write(`POST ${VERSION}/test-runs`, 'test_run.started', {})).body;
  await write('POST /test-runs/{id}/cancel', 'test_run.cancelled', {}, run);

  const alert = await openAlert(db, { kind: 'drift', subject: 'travel/tips', message: 'It got worse.' });
  await write('POST /alerts/{id}/accept', 'alert.closed', {}, alert);

  const ref = 'travel/dev/tips/1.0.0';
  const promotion = (await write('POST /promotions', 'change.opened', { ref, to: 'staging' })).body;
  await write('POST /changes/{id}/close', 'change.closed', {}, promotion);
  await write('POST /rollbacks', 'release.rolled_back', { ref, reason: 'Too vague.' });
  await write(`POST ${VERSION}/deprecation`, 'version.deprecated', { reason: 'Replaced.' });

  const writing = ROUTES.filter(({ method }) => method !== 'get');
  expect(
    writing.map(({ method, path }) => `${method.toUpperCase()} ${path}`).sort(),
    'Call a new route in this test, or list it in STORES_NOTHING',
  ).toEqual([...called, ...STORES_NOTHING].sort());
  expect((await admin.call('GET', '/audit/verify')).body.intact).toBe(true);
});

test('a write and its event are kept together or not at all', async () => {
  const gate = await startGate();
  const { db } = gate.services;
  const id = await gate.draft();
  const before = await lastAuditEvent(db);
  expect((await gate.release(id)).status).toBe(409);
  expect(await lastAuditEvent(db)).toEqual(before);

  // A release registers its new schema, with an event, before it stores anything else.
  await gate.author.call('PATCH', `/changes/${id}`, { schema_ref: 'tip.v1', new_schema: { type: 'string' } });
  await gate.test(id);
  await gate.approve(id);
  const ready = await lastAuditEvent(db);
  for (const table of ['releases', 'audit_events']) {
    const mend = await failInserts(gate.storage, table);
    expect((await gate.release(id)).status).toBe(500);
    await mend();
    expect(await lastAuditEvent(db)).toEqual(ready);
    expect(await gate.served('dev')).toBeUndefined();
  }
  expect((await gate.release(id)).status).toBe(200);
});
