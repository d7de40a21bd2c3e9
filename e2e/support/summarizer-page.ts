import { expectInteractive } from './checks';

export function summarizerPage(page) {
  const button = (name) => page.getByRole('button', { name, exact: true });
  const article = page.getByRole('textbox', { name: 'Article text' });
  const result = page.getByRole('region', { name: 'Summary', exact: true });

  return {
    button,
    article,
    result,
    keyPoints: result.getByRole('list', { name: 'Key points' }).getByRole('listitem'),
    failure: result.getByRole('alert'),
    highlight: page.locator('mark'),
    claim: (name) => result.getByRole('button', { name }),

    async open() {
      await page.goto('/');
      await expectInteractive(page);
    },

    async summarize(text) {
      await article.fill(text);
      await button('Summarize').click();
    },
  };
}
