import { expect } from '@playwright/test';
import { expectInteractive } from './checks';

/** A change's page, and the steps of the gate as a person takes them. */
export function changePage(page) {
  const button = (name, within = page) => within.getByRole('button', { name, exact: true });
  const region = (name) => page.getByRole('region', { name, exact: true });
  const checklist = region('Release checklist');
  const dialog = page.getByRole('dialog');

  return {
    button,
    region,
    checklist,
    dialog,
    comment: page.getByRole('textbox', { name: 'Comment' }),
    timeline: page.getByRole('list', { name: 'Timeline' }).getByRole('listitem'),

    /** From the prompt's page to the editor. */
    async startDraft(changelog) {
      await page.goto('/library/summarizer/article');
      await page.getByRole('link', { name: 'New version' }).click();
      await page.getByRole('textbox', { name: 'Changelog' }).fill(changelog);
      await button('Create draft').click();
    },

    /** In the editor: adds to the system prompt, and leaves without waiting for a save. */
    async addRule(rule) {
      await page.getByRole('textbox', { name: 'System prompt' }).press('ControlOrMeta+End');
      await page.keyboard.insertText(rule);
      await button('Test and review').click();
      await expect(region('System prompt')).toContainText(rule.trim());
    },

    async open(url) {
      await page.goto(url);
      await expectInteractive(page);
    },

    async runTests(outcome) {
      await button('Run tests', checklist).click();
      await button('Start run', dialog).click();
      await expect(checklist).toContainText(outcome);
    },

    async release(environment) {
      await button(`Release to ${environment}`).click();
      await expect(region(`Released to ${environment}`)).toContainText(`${environment} serves it now.`);
    },

    async promote(environment) {
      await button(`Promote to ${environment}`).click();
      await expect(button(`Release to ${environment}`)).toBeVisible();
    },
  };
}
