import { AxeBuilder } from '@axe-core/playwright';
import { expect } from '@playwright/test';

/** The theme switch shows no choice until the page's scripts have taken over. */
export async function expectInteractive(page) {
  await expect(page.getByRole('radio', { checked: true, includeHidden: true })).toBeAttached();
}

/** Runs axe on the page as it stands. Only contrast depends on the theme, so only that runs in both. */
export async function expectAccessible(page) {
  const axe = () => new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
  const passes = { dark: axe().withRules('color-contrast'), light: axe() };

  for (const [colorScheme, pass] of Object.entries(passes)) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toContainClass(colorScheme);
    const { violations } = await pass.analyze();
    const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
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
