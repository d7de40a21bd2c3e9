import { z } from 'zod';
import type { Database } from '@/db/database';
import { listRunsOfPrompt } from '@/db/test-runs';
import { queryFlagSchema } from '@/lib/errors/fields';
import { subjectOfChange, subjectOfVersion } from '@/lib/gate/test-subject';
import { pageFields } from '@/lib/library/page';
import { promptIdSchema } from '@/lib/library/reference';
import { estimateRun, estimateSchema } from '@/lib/suites/runs/estimate-run';
import { planRun, runChoicesSchema, type Subject } from '@/lib/suites/runs/plan-run';
import {
  getResults,
  getTestRun,
  resultListSchema,
  resultQuerySchema,
  testRunSchema,
  toTestRun,
} from '@/lib/suites/runs/test-run';
import { idParams } from '../id-params';
import { type Route, route } from '../route';
import { changeParams } from './changes';
import { versionParams } from './prompts';

const runParams = idParams('a test run');

/** A change and a released version are tested through the same two routes. */
function testingRoutes<Params>(
  what: string,
  path: string,
  params: z.ZodType<Params>,
  subjectOf: (db: Database, params: Params) => Promise<Subject>,
): Route[] {
  return [
    route({
      method: 'get',
      path: `${path}/test-estimate`,
      summary: `Estimate a test run of ${what}`,
      access: 'viewer',
      params,
      query: runChoicesSchema,
      response: estimateSchema,
      handle: async ({ services: { db, engine }, params, query }) =>
        estimateRun(engine, await planRun(db, engine, await subjectOf(db, params), query)),
    }),
    route({
      method: 'post',
      path: `${path}/test-runs`,
      summary: `Run the suite on ${what}. With wait=true, answers 200 once it has ended`,
      access: 'author',
      params,
      query: z.object({ wait: queryFlagSchema.default(false) }),
      body: runChoicesSchema,
      response: testRunSchema,
      status: 202,
      async handle({ services: { db, testRunner }, actor, params, query, body }) {
        const run = await testRunner.start(actor, await subjectOf(db, params), body, query.wait);
        return query.wait ? Response.json(run) : run;
      },
    }),
  ];
}

export const testRunRoutes = [
  ...testingRoutes('a change', '/changes/{id}', changeParams, (db, { id }) => subjectOfChange(db, id)),
  ...testingRoutes(
    'a released version',
    '/prompts/{agent}/{variant}/versions/{version}',
    versionParams,
    (db, params) => subjectOfVersion(db, params, params.version),
  ),
  route({
    method: 'get',
    path: '/prompts/{agent}/{variant}/test-runs',
    summary: "List a prompt's test runs, newest first",
    access: 'viewer',
    params: promptIdSchema,
    query: z.object(pageFields),
    response: z.object({ runs: z.array(testRunSchema) }),
    handle: async ({ services, params, query }) => ({
      runs: (await listRunsOfPrompt(services.db, params, query)).map(toTestRun),
    }),
  }),
  route({
    method: 'get',
    path: '/test-runs/{id}',
    summary: 'Read a test run and its progress',
    access: 'viewer',
    params: runParams,
    response: testRunSchema,
    handle: ({ services, params }) => getTestRun(services.db, params.id),
  }),
  route({
    method: 'get',
    path: '/test-runs/{id}/results',
    summary: "Read a test run's results, case by case",
    access: 'viewer',
    params: runParams,
    query: resultQuerySchema,
    response: resultListSchema,
    handle: ({ services, params, query }) => getResults(services.db, params.id, query),
  }),
  route({
    method: 'post',
    path: '/test-runs/{id}/cancel',
    summary: 'Cancel a test run',
    access: 'author',
    params: runParams,
    response: testRunSchema,
    handle: ({ services, actor, params }) => services.testRunner.cancel(actor, params.id),
  }),
];
