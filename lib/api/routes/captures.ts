import {
  captureFactsSchema,
  captureRequestSchema,
  captureSchema,
  captureStateSchema,
} from '@/lib/health/capture/capture';
import { addCaptureToSuite, discardCapture, readCapture } from '@/lib/health/capture/handle-capture';
import { describeCapture, startCapture, stopCapture } from '@/lib/health/capture/window';
import { promptIdSchema } from '@/lib/library/reference';
import { idParams } from '../id-params';
import { route } from '../route';

const ofPrompt = {
  path: '/prompts/{agent}/{variant}/capture',
  access: 'admin',
  params: promptIdSchema,
  response: captureStateSchema,
} as const;

const ofCapture = { path: '/captures/{id}', access: 'admin', params: idParams('a capture') } as const;

export const captureRoutes = [
  route({
    ...ofPrompt,
    method: 'get',
    summary: "Read the state of a prompt's debug capture, and list its captures without their content",
    async handle({ services, params }) {
      await services.captures.flush();
      return describeCapture(services.db, params);
    },
  }),
  route({
    ...ofPrompt,
    method: 'put',
    summary: 'Turn debug capture on for a limited time',
    body: captureRequestSchema,
    async handle({ services, actor, params, body }) {
      // Failures from before this moment are turned away first.
      await services.captures.flush();
      return startCapture(services.db, actor, params, body.minutes);
    },
  }),
  route({
    ...ofPrompt,
    method: 'delete',
    summary: 'Turn debug capture off, and delete what it kept',
    handle: ({ services, actor, params }) => stopCapture(services.db, actor, params),
  }),
  route({
    ...ofCapture,
    method: 'get',
    summary: "Read a capture's input and failing outputs. Each read is audited",
    response: captureSchema,
    handle: ({ services, actor, params }) => readCapture(services.db, actor, params.id),
  }),
  route({
    ...ofCapture,
    method: 'delete',
    summary: 'Delete a capture',
    response: captureFactsSchema,
    handle: ({ services, actor, params }) => discardCapture(services.db, actor, params.id),
  }),
  route({
    ...ofCapture,
    method: 'post',
    path: '/captures/{id}/test-case',
    summary: "Add a capture's input to the suite, where every member can read it",
    response: captureFactsSchema,
    status: 201,
    handle: ({ services, actor, params }) => addCaptureToSuite(services.db, actor, params.id),
  }),
];
