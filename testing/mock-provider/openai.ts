import { MOCK_KEY, PROVIDER_SECRET } from './markers';
import { strictSchemaFault } from './schema-rules';

// Any other name stands for a model on a local server, which needs no key and can continue a turn.
const HOSTED_MODELS = /^(gpt-\d|o\d)/;
const REASONING_MODELS = /^(gpt-[5-9]|o\d)/;

const FINISH_REASONS = { complete: 'stop', truncated: 'length', refused: 'stop' };

const ERROR_KINDS = {
  401: { type: 'invalid_request_error', code: 'invalid_api_key' },
  404: { type: 'invalid_request_error', code: 'model_not_found' },
  429: { type: 'requests', code: 'rate_limit_exceeded' },
};

function requestFault({ body, model, messages }) {
  if (!model) return 'model is required';
  if (messages.length === 0) return 'messages is empty';
  if ('max_tokens' in body) {
    if (REASONING_MODELS.test(model)) return 'max_tokens is not supported with this model';
    if (HOSTED_MODELS.test(model) && 'max_completion_tokens' in body) return 'both token limits are set';
  }
  if (REASONING_MODELS.test(model) && 'temperature' in body) return 'temperature is not supported';

  if (body.response_format?.type !== 'json_schema') return null;
  const { name, schema, strict } = body.response_format.json_schema ?? {};
  if (!/^[\w-]{1,64}$/.test(name ?? '')) return 'the schema name is invalid';
  if (schema?.type !== 'object') return 'the root is not an object';
  return strict ? strictSchemaFault(schema) : null;
}

export const openai = {
  name: 'openai',

  reject(request) {
    const { authorization } = request.headers;
    const keyless = authorization === undefined && !HOSTED_MODELS.test(request.model);
    if (!keyless && authorization !== `Bearer ${MOCK_KEY}`)
      return { status: 401, reason: 'the key is invalid' };
    const reason = requestFault(request);
    return reason && { status: 400, reason };
  },

  error(status, message) {
    const type = status >= 500 ? 'server_error' : 'invalid_request_error';
    return { error: { message, type, param: null, code: null, ...ERROR_KINDS[status] } };
  },

  noCredit(status) {
    const kind =
      status === 400
        ? { type: 'invalid_request_error', code: 'billing_hard_limit_reached' }
        : { type: 'insufficient_quota', code: 'credit_balance_exhausted' };
    return { error: { message: `The account cannot be charged (${PROVIDER_SECRET})`, param: null, ...kind } };
  },

  answer({ model }, { text, thinking, stop, usage }) {
    const message =
      stop === 'refused'
        ? { content: null, refusal: text || 'I cannot help with that.' }
        : { content: text || null, refusal: null };
    return {
      id: 'chatcmpl-mock',
      object: 'chat.completion',
      created: 0,
      model,
      choices: [
        {
          index: 0,
          message: { role: 'assistant', ...message, reasoning: thinking },
          finish_reason: FINISH_REASONS[stop] ?? stop,
        },
      ],
      usage: {
        prompt_tokens: usage.input,
        completion_tokens: usage.output,
        total_tokens: usage.input + usage.output,
        prompt_tokens_details: { cached_tokens: usage.cacheRead, cache_write_tokens: usage.cacheWrite },
      },
    };
  },
};
