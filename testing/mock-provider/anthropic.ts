import { MOCK_KEY, PROVIDER_SECRET } from './markers';
import { anthropicSchemaFault } from './schema-rules';

const PREFILL_MODELS = /^claude-(haiku-4-5(-20251001)?|opus-4-5(-20251101)?)$/;
const NEWER_MODELS = /^claude-((fable|mythos)-5(-[12])?|opus-(5|5-5|4-[678])|sonnet-(5|5-5|4-6)|haiku-5-5)$/;

const STOP_REASONS = { complete: 'end_turn', truncated: 'max_tokens', refused: 'refusal' };

const ERROR_TYPES = {
  400: 'invalid_request_error',
  401: 'authentication_error',
  402: 'billing_error',
  403: 'permission_error',
  404: 'not_found_error',
  413: 'request_too_large',
  429: 'rate_limit_error',
  504: 'timeout_error',
  529: 'overloaded_error',
};

const isBlank = (content) =>
  Array.isArray(content) ? content.some((block) => isBlank(block.text)) : !content?.trim();

function requestFault({ body, model, messages }) {
  const sampling = ['temperature', 'top_p', 'top_k'].find((name) => name in body);
  if (sampling) return `${sampling} is not supported`;
  if (!Number.isInteger(body.max_tokens) || body.max_tokens < 1) return 'max_tokens is required';
  if (messages.length === 0) return 'messages is empty';
  if (messages.length !== body.messages.length) return 'system is not a message role';
  if (body.messages.some((turn) => isBlank(turn.content))) return 'a text block is empty';
  if (Array.isArray(body.system) && isBlank(body.system)) return 'a text block is empty';
  if (model === 'claude-sonnet-5-5') {
    if (['any', 'tool'].includes(body.tool_choice?.type)) return 'tool_choice cannot be forced';
    if (body.thinking?.type === 'disabled') return 'thinking cannot be disabled';
  }

  const format = body.output_config?.format;
  const last = messages.at(-1);
  if (last.role === 'assistant') {
    if (NEWER_MODELS.test(model)) return 'this model does not support prefill';
    if (format) return 'prefill cannot be combined with structured output';
    if (/\s$/.test(last.content)) return 'prefill ends with white space';
  }
  if (!format) return null;
  return format.type === 'json_schema' ? anthropicSchemaFault(format.schema) : 'the format is unknown';
}

function error(status, message, details?) {
  const type = ERROR_TYPES[status] ?? 'api_error';
  return { type: 'error', error: { type, message, details }, request_id: 'req_mock' };
}

export const anthropic = {
  name: 'anthropic',
  error,

  reject(request) {
    const { headers, model } = request;
    if (headers.authorization !== `Bearer ${MOCK_KEY}` && headers['x-api-key'] !== MOCK_KEY) {
      return { status: 401, reason: 'the key is invalid' };
    }
    // Other names pass, as they would at a gateway that speaks this API.
    if (/^claude/.test(model) && !PREFILL_MODELS.test(model) && !NEWER_MODELS.test(model)) {
      return { status: 404, reason: 'the model is unknown' };
    }
    const reason = requestFault(request);
    return reason && { status: 400, reason };
  },

  noCredit(status) {
    if (status === 400) return error(400, `Your credit balance is too low (${PROVIDER_SECRET})`);
    const details = status === 429 ? { error_code: 'enforced_spend_limit_reached' } : undefined;
    return error(status, `The account cannot be charged (${PROVIDER_SECRET})`, details);
  },

  answer({ model }, { text, thinking, stop, usage }) {
    return {
      id: 'msg_mock',
      type: 'message',
      role: 'assistant',
      model,
      content: [
        ...(thinking ? [{ type: 'thinking', thinking, signature: 'mock' }] : []),
        ...(text ? [{ type: 'text', text }] : []),
      ],
      stop_reason: STOP_REASONS[stop] ?? stop,
      stop_sequence: null,
      usage: {
        input_tokens: usage.input - usage.cacheRead - usage.cacheWrite,
        output_tokens: usage.output,
        cache_read_input_tokens: usage.cacheRead,
        cache_creation_input_tokens: usage.cacheWrite,
      },
    };
  },
};
