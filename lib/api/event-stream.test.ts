import { expect, onTestFinished, test, vi } from 'vitest';
import { startApp } from '@/testing/start-app';
import { eventStream } from './event-stream';

test("a revoked token's stream ends at the next heartbeat, and others go on", async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
  const app = await startApp();
  const [leaver, stayer] = [await app.as('viewer'), await app.as('viewer')];
  const [revoked, ...others] = [
    `Bearer ${leaver.token}`,
    `Bearer ${stayer.token}`,
    '',
    'Basic cHJveHk6eA==',
  ].map((authorization) =>
    eventStream(app.services, authorization, []).pipeThrough(new TextDecoderStream()).getReader(),
  );
  for (const stream of [revoked, ...others]) expect((await stream.read()).value).toContain('event: revision');

  await app.call('PATCH', `/users/${leaver.actor.id}`, { disabled: true });
  vi.advanceTimersByTime(15_000);
  for (const stream of [revoked, ...others]) await stream.read();
  expect((await revoked.read()).done).toBe(true);
  vi.advanceTimersByTime(15_000);
  for (const stream of others) expect((await stream.read()).value).toContain('still here');
});
