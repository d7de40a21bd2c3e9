import { Webhook } from 'standardwebhooks';
import { expect, test } from 'vitest';
import { writeInstanceValue } from '@/db/instance-values';
import { recordEvent } from '@/lib/audit/record-event';
import { openAlert } from '@/lib/health/alerts/alert';
import { failInserts } from '@/testing/databases';
import { caseFor } from '@/testing/gate';
import { skipAhead } from '@/testing/skip-ahead';
import { startWebhooks } from '@/testing/webhooks';

const raise = ({ services }, subject = 'local') =>
  openAlert(services.db, { kind: 'outage', subject, message: 'It is down.' });

test('each event reaches its subscribers once, signed as Standard Webhooks says', async () => {
  const app = await startWebhooks();
  await writeInstanceValue(app.services.db, 'url', 'https://prompts.example.com');
  const all = await app.hook();
  const slack = await app.hook({ format: 'slack', events: ['release.rolled_back'] });
  const id = await app.draft();
  await app.test(id);
  await app.send();
  await app.approve(id);
  await app.release(id);
  const ref = 'travel/dev/tips/1.0.0';
  await app.call('POST', '/rollbacks', { ref, reason: 'Zu vage – 曖昧 <!channel>' });
  await raise(app);
  await app.send();
  await app.send();

  const verified = all.received.map(({ body, headers }) => new Webhook(all.secret).verify(body, headers));
  expect(verified).toMatchObject([
    {
      type: 'review.requested',
      data: { change: id, version: '1.0.0', target: 'dev', url: `https://prompts.example.com/changes/${id}` },
    },
    { type: 'version.released', data: { ref, evidence: 'model', approved_by: [app.reviewer.actor.email] } },
    {
      type: 'release.rolled_back',
      data: { ref, serves: null, text: expect.stringContaining('曖昧 <!channel>') },
    },
    { type: 'alert.opened', data: { alert: 1, kind: 'outage', subject: 'local', actor: 'system' } },
  ]);

  expect(slack.received).toHaveLength(1);
  const [{ body, headers }] = slack.received;
  expect(new Webhook(slack.secret).verify(body, headers).text).toContain('Rolled back: travel/tips');
  expect(body).not.toContain('<!channel>');
  expect(() => new Webhook(all.secret).verify(body, headers)).toThrow();
  expect(headers['webhook-id']).toBe(all.received[2].headers['webhook-id']);
});

test('a review is requested once for each fingerprint, and only when nothing else is missing', async () => {
  const app = await startWebhooks();
  const hook = await app.hook({ events: ['review.requested'] });
  const requests = () => app.send().then(() => hook.messages().length);
  const id = await app.draft({ system: 'Avoid Oslo.' });
  const edit = (fields) => app.author.call('PATCH', `/changes/${id}`, fields);
  await app.test(id);
  expect(await requests()).toBe(0);

  await edit({ system: 'Be kind.' });
  await app.test(id);
  expect(await requests()).toBe(1);
  expect(hook.messages()[0].data.fingerprint).toBe((await app.gate(id)).fingerprint);
  await app.test(id);
  expect(await requests()).toBe(1);

  // Saves made while someone types come to one request.
  for (const changelog of ['Kin', 'Kinder.']) {
    await edit({ changelog });
    expect(await requests()).toBe(1);
  }
  skipAhead(31_000);
  expect(await requests()).toBe(2);
  expect(hook.messages()[1].data.text).toMatch(/needs a review: Kinder\.$/);

  await edit({ changelog: 'First version.' });
  await app.send();
  skipAhead(31_000);
  expect(await requests()).toBe(2);

  await app.putCases([caseFor('Bern')]);
  expect(await requests()).toBe(2);
  await app.test(id);
  expect(await requests()).toBe(3);
});

test('a policy that comes to ask for an approval requests one', async () => {
  const app = await startWebhooks();
  await app.ship({}, 'dev');
  const hook = await app.hook();
  await app.test(await app.promote('dev', '1.0.0', 'staging'));
  await app.send();
  expect(hook.messages()).toEqual([]);
  await app.call('PATCH', '/policies/staging', { approvals: 1 });
  await app.send();
  expect(hook.messages()).toMatchObject([{ type: 'review.requested', data: { target: 'staging' } }]);
});

test('a webhook hears nothing from before it was made, or from while it was paused', async () => {
  const app = await startWebhooks();
  const early = await app.hook();
  await raise(app, 'before');
  const late = await app.hook();
  await app.call('PATCH', `/webhooks/${late.id}`, { paused: true });
  await raise(app, 'during');
  await app.call('PATCH', `/webhooks/${late.id}`, { paused: false });
  await raise(app, 'after');
  await app.send();
  const subjects = (hook) => hook.messages().map(({ data }) => data.subject);
  expect([subjects(early), subjects(late)]).toEqual([['before', 'during', 'after'], ['after']]);
});

test('the cursor moves only together with the deliveries, over a backlog of any length', async () => {
  const app = await startWebhooks();
  const { db } = app.services;
  const hook = await app.hook();
  await raise(app, 'first');
  await db.transaction(async () => {
    for (let count = 0; count < 450; count++)
      await recordEvent(db, 'system', { action: 'note.made', subject: 'notes', summary: 'made a note' });
  });
  await raise(app, 'last');

  for (const table of ['webhook_deliveries', 'instance_values']) {
    const mend = await failInserts(app.storage, table);
    await expect(app.send()).rejects.toThrow();
    await mend();
    expect(await app.deliveries()).toEqual([]);
  }
  await Promise.all([app.send(), app.send()]);
  expect(hook.messages().map(({ data }) => data.subject)).toEqual(['first', 'last']);
});
