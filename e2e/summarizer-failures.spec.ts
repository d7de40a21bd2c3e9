import { PROVIDER_SECRET } from '@/testing/mock-provider';
import { ARTICLE, SUMMARY } from './support/articles';
import { expectAccessible, readClipboard } from './support/checks';
import { expect, test } from './support/fixtures';

test.use({ withModel: true });
test.beforeEach(({ allowConsoleError }) => allowConsoleError(/^Failed to load resource/));

const SUMMARIZE = '**/api/v1/summarize';

const FAILURES = [
  { status: 'blocked', reply: { stop: 'refused' }, says: /The model declined.*Review the input/ },
  { status: 'invalid_output', reply: { text: 'Not JSON' }, says: /broke its contract.*Try again/ },
  { status: 'auth_error', reply: { error: 401 }, says: /refused the account.*API key/ },
  { status: 'unknown', reply: { error: 500 }, says: /Something went wrong.*Try again/ },
];

const DELAYS = [
  { status: 'timeout', reply: { fault: 'hang' }, says: /took too long.*Try again/ },
  {
    status: 'rate_limit',
    reply: { error: 429, retryAfter: 600 },
    says: /Rate limit reached.*Wait \d+ seconds/,
  },
];

/** Summarizes, and checks what every failure status has in common. */
async function expectFailure(page, summarizer, { status, says }) {
  const answer = page.waitForResponse(SUMMARIZE);
  await summarizer.summarize(ARTICLE);
  const envelope = await (await answer).json();
  expect(envelope.status).toBe(status);

  await expect(summarizer.failure).toContainText(says);
  await expect(summarizer.result).not.toContainText(PROVIDER_SECRET);
  await expect(summarizer.article).toHaveValue(ARTICLE);
  await summarizer.button(`Copy request id ${envelope.request_id}`).click();
  await expect(summarizer.result).toContainText('Copied');
  expect(await readClipboard(page)).toBe(envelope.request_id);
}

async function expectOfflineRecovery(summarizer) {
  await summarizer.button('Summarize offline').click();
  await expect(summarizer.keyPoints.nth(4)).toBeVisible();
  await expect(summarizer.result).toContainText('Offline engine');
}

async function expectEach(failures, { page, summarizer, mock }) {
  for (const { reply, ...failure } of failures) {
    await test.step(failure.status, async () => {
      mock.reset();
      mock.reply(reply);
      await expectFailure(page, summarizer, failure);
      await expectOfflineRecovery(summarizer);
      await summarizer.button('Edit').click();
    });
  }
}

test('each failure has its own state, and a way on', async ({ page, summarizer, mock }) => {
  await test.step('validation_error points at the field, and calls no model', async () => {
    const source = page.getByLabel('Source URL');
    await summarizer.button('Options').click();
    await source.fill('not an address');
    await summarizer.button('Options').click();

    await expectFailure(page, summarizer, {
      status: 'validation_error',
      says: /needs a change.*Source URL: Use an http/,
    });
    await expect(source).toBeVisible();
    await expect(source).toHaveAccessibleDescription(/http or https/);
    await expectAccessible(page);

    await source.clear();
    await expect(source).toHaveAttribute('aria-invalid', 'false');
    await expectOfflineRecovery(summarizer);
    expect(mock.requests).toEqual([]);
  });

  await test.step('survives an unreachable server and answers that are not envelopes', async () => {
    await summarizer.button('Edit').click();
    await page.route(SUMMARIZE, (route) => route.abort(), { times: 1 });
    await summarizer.summarize(ARTICLE);
    await expect(summarizer.failure).toContainText('The server cannot be reached');
    await expectAccessible(page);

    for (const [answer, says] of [
      [
        { status: 502, contentType: 'text/html', body: '<h1>Bad gateway</h1>' },
        /Unexpected answer.*HTTP 502/,
      ],
      [{ status: 200, json: { status: 'ok' } }, /Unexpected answer.*HTTP 200/],
      [
        { status: 500, json: { code: 'unknown', message: 'Try later.', request_id: 'r-1' } },
        /Try later.*r-1/,
      ],
    ]) {
      await page.route(SUMMARIZE, (route) => route.fulfill(answer), { times: 1 });
      await summarizer.button('Try again').click();
      await expect(summarizer.result).toContainText(says);
    }

    mock.reply({ json: SUMMARY });
    await summarizer.button('Try again').click();
    await expect(summarizer.keyPoints).toHaveText(SUMMARY.summary_bullets);
  });

  await summarizer.button('Edit').click();
  await expectEach(FAILURES, { page, summarizer, mock });
});

test.describe(() => {
  // The deadline is short, and a Retry-After outlasts the test.
  test.use({ ownServer: { PROMPTGATE_TIMEOUT_MS: '1000' } });

  test('so do a timeout and a rate limit', ({ page, summarizer, mock }) =>
    expectEach(DELAYS, { page, summarizer, mock }));
});
