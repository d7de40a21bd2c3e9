import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect } from '@playwright/test';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** The theme switch shows no choice until the page's scripts have taken over. */
export async function expectInteractive(page) {
  await expect(page.getByRole('radio', { checked: true, includeHidden: true })).toBeAttached();
}

/** Runs axe on the page as it stands. Only contrast depends on the theme, so only that runs in both. */
export async function expectAccessible(page) {
  // Loading axe takes as long as running it, so each document gets it once.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(`${AXE};undefined`);
  const passes = { dark: { runOnly: ['color-contrast'] }, light: {} };

  for (const [colorScheme, options] of Object.entries(passes)) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toContainClass(colorScheme);
    const found = await page.evaluate(async (rules) => {
      const { violations } = await window.axe.run({
        ...rules,
        resultTypes: ['violations'],
        selectors: false,
      });
      return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    }, options);
    expect(found, `axe, ${colorScheme} theme`).toEqual([]);
  }
}

/** Neither the page nor any box in it scrolls sideways. */
export async function expectNoOverflow(page) {
  const overflowing = await page.evaluate(() =>
    [...document.querySelectorAll('*')]
      .filter((box) => box === document.documentElement || getComputedStyle(box).overflowX === 'auto')
      .filter((box) => box.scrollWidth > box.clientWidth)
      .map((box) => box.cloneNode().outerHTML),
  );
  expect(overflowing).toEqual([]);
}

/** Pastes as a person would, which needs neither a permission nor `navigator.clipboard`. */
export async function readClipboard(page) {
  const box = await page.evaluateHandle(() => document.body.appendChild(document.createElement('textarea')));
  await box.press('ControlOrMeta+V');
  return box.evaluate((element) => {
    element.remove();
    return element.value;
  });
}
