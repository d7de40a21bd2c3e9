import { clientOptions, type Endpoint } from '@/lib/providers/http/endpoint';
import { httpProvider } from '@/lib/providers/http/http-provider';
import type { Provider } from '@/lib/providers/provider';
import { toReply } from './reply';
import { toBody } from './request';

export const ANTHROPIC_BASE_URL = 'https://api.anthropic.com';

/** The version that the request and the reply are written for. */
const API_VERSION = '2026-10-21';

export function anthropicAdapter(endpoint: Endpoint): Provider {
  return httpProvider({
    toBody: (request) => toBody(endpoint.model, request),
    async connect() {
      const { Anthropic } = await import('@anthropic-ai/sdk');
      const client = new Anthropic({
        ...clientOptions(endpoint, { 'anthropic-version': API_VERSION }),
        openTelemetry: false,
      });
      // Not `messages.create`, which warns of a deprecated model on the console whatever the log level.
      return (body, signal) => client.post('/v1/messages', { body, signal });
    },
    toReply,
  });
}
