import { promptIdSchema } from '@/lib/library/reference';
import { addCases, saveSuite, suiteEditSchema } from '@/lib/suites/save-suite';
import { getSuite, suiteSchema } from '@/lib/suites/suite';
import { route } from '../route';

export const suiteRoutes = [
  route({
    method: 'get',
    path: '/suites/{agent}/{variant}',
    summary: "Read a prompt's test cases",
    access: 'viewer',
    params: promptIdSchema,
    response: suiteSchema,
    handle: ({ services, params }) => getSuite(services.db, params),
  }),
  route({
    method: 'put',
    path: '/suites/{agent}/{variant}',
    summary: "Replace a prompt's test cases",
    access: 'author',
    params: promptIdSchema,
    body: suiteEditSchema,
    maxBodyMb: 32,
    response: suiteSchema,
    handle: ({ services, actor, params, body }) => saveSuite(services.db, actor, params, body),
  }),
  route({
    method: 'post',
    path: '/suites/{agent}/{variant}/cases',
    summary: 'Add test cases to the end of a suite',
    access: 'author',
    params: promptIdSchema,
    body: suiteEditSchema.pick({ cases: true }),
    response: suiteSchema,
    handle: ({ services, actor, params, body }) => addCases(services.db, actor, params, body.cases),
  }),
];
