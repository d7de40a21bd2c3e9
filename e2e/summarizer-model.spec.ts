import { ARTICLE, LATE_QUOTATION, SUMMARY } from './support/articles';
import { expectAccessible, expectNoOverflow } from './support/checks';
import { expect, test } from './support/fixtures';

test.use({ withModel: true });

test('summarizes with a model', async ({ page, summarizer, mock }) => {
  await test.step('cancelling stops the call to the provider and keeps the text', async () => {
    mock.reply({ fault: 'hang' });
    await summarizer.summarize(ARTICLE);
    await expect(summarizer.result.getByRole('status')).toHaveText('Summarizing.');
    await expect.poll(() => mock.requests.length).toBe(1);

    await summarizer.button('Cancel').click();
    await expect.poll(() => mock.requests[0].aborted).toBe(true);
    await expect(summarizer.result).toContainText('No summary yet');
    await expect(summarizer.article).toHaveValue(ARTICLE);
    await expect(summarizer.article).toBeFocused();
  });

  await test.step('highlights the quotation of a claim', async () => {
    mock.reset();
    mock.reply({ json: SUMMARY });
    await summarizer.button('Options').click();
    await page.getByLabel('Audience').selectOption('Executive');
    await summarizer.summarize(ARTICLE);

    await expect(summarizer.keyPoints).toHaveText(SUMMARY.summary_bullets);
    expect(mock.requests).toHaveLength(1);
    expect(mock.requests[0].messages.at(-1).content).toContain('executive');
    await expect(summarizer.result).toContainText(`anthropic/${mock.requests[0].model}`);
    await expect(summarizer.result).toContainText(/Cost\$0\.0*[1-9]/);
    await expect(summarizer.result).not.toContainText('Offline engine');
    await expect(summarizer.result).toContainText('likely to follow.No quotation was found');

    await summarizer.claim('Fares are frozen').press('Enter');
    await expect(summarizer.highlight).toHaveText(LATE_QUOTATION);
    await expect(summarizer.highlight).toBeInViewport();
    await expect(summarizer.claim('Fares are frozen')).toBeInViewport();
    await expectAccessible(page);
  });

  await test.step('shows a fallback, a repair and a warning', async () => {
    mock.reset();
    await summarizer.button('Edit').click();
    const claims = [{ claim: 'Rides are free.', support: 'Nobody will pay a fare' }];
    mock.reply({ error: 529 }, { text: 'Not JSON' }, { json: { ...SUMMARY, claims } });
    await summarizer.summarize(ARTICLE);

    await expect(summarizer.result).toContainText('3 attemptsFallbackRepair');
    await expect(summarizer.result.getByRole('note')).toContainText('not in the article');
    await expect(summarizer.result).not.toContainText(claims[0].support);
    await summarizer.result.getByText('3 attempts').click();
    await expect(summarizer.result.getByText('invalid output (syntax)')).toBeVisible();
  });

  await test.step('fits right-to-left, CJK and very long text on a phone', async () => {
    mock.reset();
    await summarizer.button('Edit').click();
    const arabic = 'قررت البلدة الاحتفاظ بالعبّارتين الكهربائيتين بعد عام من التجربة.';
    const japanese = '町議会は電動フェリー二隻の購入を決めた。';
    const unbroken = 'W'.repeat(120);
    mock.reply({
      json: {
        ...SUMMARY,
        summary_bullets: [arabic, japanese, unbroken, ...SUMMARY.summary_bullets],
        key_entities: [unbroken],
        claims: [{ claim: unbroken, support: japanese }],
      },
    });
    await page.setViewportSize({ width: 390, height: 844 });
    await summarizer.summarize([ARTICLE, arabic, japanese, unbroken].join('\n\n'));

    await expect(summarizer.keyPoints.first()).toBeInViewport();
    await expect(summarizer.keyPoints.first()).toHaveCSS('direction', 'rtl');
    await summarizer.claim(japanese).click();
    await expect(summarizer.highlight).toBeInViewport();
    await expectNoOverflow(page);

    await summarizer.button('Back to the claim').click();
    await expect(summarizer.claim(japanese)).toBeInViewport();
  });

  await test.step('keeps the article from the provider when the offline engine is chosen', async () => {
    mock.reset();
    await summarizer.button('Edit').click();
    await page.getByLabel('Engine').selectOption('Offline');
    await summarizer.summarize(ARTICLE);

    await expect(summarizer.result).toContainText('Offline engine');
    expect(mock.requests).toEqual([]);
  });
});
