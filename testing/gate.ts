import { expect } from 'vitest';
import { DRAFT } from './samples';
import { startApp } from './start-app';

export const SUITE_PATH = '/suites/travel/tips';

export const caseFor = (city) => ({ vars: { city }, assert: [{ type: 'contains', value: city }] });

/** A model that names the city, unless the system prompt says "Avoid {city}". */
export function obeyPrompt({ system, messages }) {
  const city = /for (.*)\.$/.exec(messages.at(-1).content)?.[1];
  return { text: system.includes(`Avoid ${city}.`) ? 'Stay at home.' : `Walk around ${city}.` };
}

/** An app with a model, an author, a reviewer and a two-case suite, and the steps of the gate as functions. */
export async function startGate(options = { model: true }) {
  const app = await startApp(options);
  app.mock.reply(obeyPrompt);
  const [author, reviewer] = [await app.as('author'), await app.as('reviewer')];
  const putCases = (cases) => author.call('PUT', SUITE_PATH, { cases });
  await putCases([caseFor('Oslo'), caseFor('Rome')]);

  const steps = {
    putCases,
    draft: async (fields = {}, by = author) =>
      (await by.call('POST', '/changes', { ...DRAFT, ...fields })).body.id,
    promote: async (from, version, to, by = author) =>
      (await by.call('POST', '/promotions', { ref: `travel/${from}/tips/${version}`, to })).body.id,
    test: async (id, choices = {}) =>
      (await author.call('POST', `/changes/${id}/test-runs?wait=true`, choices)).body,
    approve: (id, by = reviewer) => by.call('POST', `/changes/${id}/reviews`, { decision: 'approve' }),
    release: (id) => author.call('POST', `/changes/${id}/release`),
    gate: async (id) => (await reviewer.call('GET', `/changes/${id}/gate`)).body,
    served: async (environment) =>
      (await author.call('GET', `/resolve/travel/${environment}/tips/latest`)).body.version,

    /** The conditions that a refused release names. */
    async blockers(id) {
      const { status, body } = await steps.release(id);
      expect(status).toBe(409);
      return body.details.map((problem) => problem.path);
    },
    async pass(id) {
      await steps.test(id);
      await steps.approve(id);
      const { status, body } = await steps.release(id);
      expect(status, body.message).toBe(200);
    },
    async ship(fields = {}, to = 'prod') {
      const { version } = { ...DRAFT, ...fields };
      await steps.pass(await steps.draft(fields));
      if (to !== 'dev') await steps.pass(await steps.promote('dev', version, 'staging'));
      if (to === 'prod') await steps.pass(await steps.promote('staging', version, 'prod'));
    },
  };
  return { ...app, ...steps, author, reviewer };
}
