import fc from 'fast-check';
import { expect, test } from 'vitest';
import { onPostgres } from '@/testing/databases';
import { DRAFT } from '@/testing/samples';
import { startApp } from '@/testing/start-app';

// Random operations go through the API, while a model that shares no code with the gate keeps its own
// account of who did what. Whenever the gate lets something out, the model must find the evidence valid.

const NEXT = { dev: 'staging', staging: 'prod' };

// Outputs are recorded, so a draft fails by having a budget that no input fits.
const BUDGETS = { sound: [1000, 2000], broken: [1] };
const suiteOf = (city) => ({
  cases: [{ vars: { city }, assert: [{ type: 'contains', value: 'Walk' }], providerOutput: 'Walk.' }],
});

class World {
  changes = [];
  live = { dev: new Set(), staging: new Set(), prod: new Set() };
  writers = new Map();
  city = 'Oslo';

  constructor(people, agent, tally) {
    Object.assign(this, { people, agent, tally });
  }

  call(who, method, path, body) {
    return this.people[who].call(method, path, body);
  }

  stateOf = (change) => `${change.budget} ${this.city}`;

  async open({ who, budget }) {
    const version = `1.0.${this.changes.length}`;
    const { body } = await this.call(who, 'POST', '/changes', {
      ...DRAFT,
      agent: this.agent,
      version,
      token_budget: budget,
    });
    this.changes.push({
      id: body.id,
      version,
      budget,
      target: 'dev',
      involved: new Set([who]),
      runs: [],
      reviews: new Map(),
    });
  }

  async edit({ who, budget }, change) {
    const { status } = await this.call(who, 'PATCH', `/changes/${change.id}`, { token_budget: budget });
    if (status !== 200 || budget === change.budget) return;
    expect([change.target, change.released]).toEqual(['dev', undefined]);
    change.budget = budget;
    change.involved.add(who);
  }

  async editSuite({ who, city }) {
    await this.call(who, 'PUT', `/suites/${this.agent}/tips`, suiteOf(city));
    this.city = city;
  }

  async test({ who }, change) {
    const { status } = await this.call(who, 'POST', `/changes/${change.id}/test-runs?wait=true`);
    if (status === 200) change.runs.push(this.stateOf(change));
  }

  async review({ who, decision }, change) {
    const { status } = await this.call(who, 'POST', `/changes/${change.id}/reviews`, { decision });
    if (status === 201) change.reviews.set(who, `${decision} ${this.stateOf(change)}`);
  }

  async promote({ who, skip }, { version, budget, target }) {
    const to = skip ? 'prod' : (NEXT[target] ?? 'prod');
    const { status, body } = await this.call(who, 'POST', '/promotions', {
      ref: `${this.agent}/dev/tips/${version}`,
      to,
    });
    if (status !== 201) return;
    const involved = new Set([who, ...this.writers.get(version)]);
    this.changes.push({ id: body.id, version, budget, target: to, involved, runs: [], reviews: new Map() });
  }

  async rollBack({ who }, { version, target }) {
    const { status } = await this.call(who, 'POST', '/rollbacks', {
      ref: `${this.agent}/${target}/tips/${version}`,
      reason: 'x',
    });
    if (status === 200) this.live[target].delete(version);
  }

  async release({ who }, change) {
    const { status } = await this.call(who, 'POST', `/changes/${change.id}/release`);
    this.tally[status === 200 ? change.target : 'refused']++;
    if (status !== 200) return;

    const { version, target, reviews, involved } = change;
    const state = this.stateOf(change);
    const decided = (decision) =>
      [...reviews].filter(([, review]) => review === `${decision} ${state}`).map(([by]) => by);
    expect(change.released, 'released twice').toBeUndefined();
    expect(change.runs, 'tested as it is now').toContain(state);
    expect(BUDGETS.sound, 'passed').toContain(change.budget);
    expect(decided('request_changes'), 'objections').toEqual([]);
    if (target !== 'staging')
      expect(
        decided('approve').filter((by) => !involved.has(by)),
        'approvals',
      ).not.toEqual([]);
    if (target !== 'dev')
      expect(this.live[target === 'prod' ? 'staging' : 'dev'], 'in order').toContain(version);
    else this.writers.set(version, involved);

    change.released = true;
    this.live[target].add(version);
  }

  async checkProd() {
    const { body } = await this.call(0, 'GET', `/resolve/${this.agent}/prod/tips/latest`);
    expect(this.live.prod.size > 0 ? [...this.live.prod] : [undefined]).toContain(body.version);
  }
}

const person = fc.nat(2);
const budget = fc.constantFrom(...BUDGETS.sound, ...BUDGETS.sound, ...BUDGETS.broken);

const disturbance = fc.record({
  kind: fc.constantFrom(
    'open',
    'edit',
    'edit',
    'editSuite',
    'test',
    'review',
    'promote',
    'rollBack',
    'release',
  ),
  who: person,
  back: fc.constantFrom(0, 0, 0, 1, 2),
  budget,
  city: fc.constantFrom('Oslo', 'Rome'),
  decision: fc.constantFrom('approve', 'request_changes'),
  skip: fc.boolean(),
});

// Purely random steps almost never reach prod. So the honest route is the backbone, with steps left out,
// taken by the wrong person, or disturbed.
const ROUTE = [
  'open',
  'test',
  'review',
  'release',
  'promote',
  'test',
  'release',
  'promote',
  'test',
  'review',
  'release',
];
const sometimes = (arbitrary, otherwise) =>
  fc.oneof({ arbitrary: otherwise, weight: 5 }, { arbitrary, weight: 1 });

const journey = fc
  .tuple(
    ...ROUTE.map((kind) => {
      const honest = fc.constant([
        { kind, who: kind === 'review' ? 1 : 0, back: 0, budget: 1000, decision: 'approve' },
      ]);
      const amiss = fc.oneof(
        fc.constant([]),
        fc
          .record({ who: person, budget })
          .map((fields) => [{ kind, back: 0, decision: 'approve', ...fields }]),
      );
      return fc.tuple(
        sometimes(fc.array(disturbance, { minLength: 1, maxLength: 3 }), fc.constant([])),
        sometimes(amiss, honest),
      );
    }),
  )
  .map((steps) => steps.flat(2));

test('no sequence of operations gets a version into prod without valid evidence', async () => {
  const app = await startApp();
  const people = [await app.as('reviewer'), await app.as('reviewer'), await app.as('admin')];
  const worlds = onPostgres() ? 8 : 30;
  const tally = { worlds: 0, refused: 0, dev: 0, staging: 0, prod: 0 };

  await fc.assert(
    fc.asyncProperty(journey, journey, async (first, second) => {
      const world = new World(people, `world-${tally.worlds++}`, tally);
      await world.editSuite({ who: 0, city: 'Oslo' });
      await world.open({ who: 2, budget: 1000 });
      for (const step of [...first, ...second]) {
        await world[step.kind](step, world.changes.at(-1 - step.back) ?? world.changes[0]);
        await world.checkProd();
      }
    }),
    { numRuns: worlds },
  );
  // The property would hold vacuously if nothing got through, or if nothing was ever in the way.
  expect(tally.prod).toBeGreaterThan(worlds / 6);
  expect(tally.refused).toBeGreaterThan((worlds * 5) / 6);
}, 120_000);
