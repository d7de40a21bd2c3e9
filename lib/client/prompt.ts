import { requiredOf } from '@/lib/contracts/json-schema';
import { AppError, invalid } from '@/lib/errors/app-error';
import { binderOf, renderMessages } from '@/lib/library/render';
import { PromptgateError } from './error';
import type { Json, Prompt, PromptData } from './types';

function deepFreeze<Value>(value: Value): Value {
  if (typeof value === 'object' && value !== null)
    for (const inner of Object.values(Object.freeze(value))) deepFreeze(inner);
  return value;
}

/** Frozen, because every caller gets the same object. */
export function toPrompt(data: PromptData): Prompt {
  const templates = { ...data, input_schema: data.inputs };
  const bind = binderOf(templates);
  const required = requiredOf(data.inputs);

  function render(input: Json = {}) {
    try {
      const values = bind(input);
      const missing = required.filter((name) => !Object.hasOwn(input, name) || input[name] === undefined);
      if (missing.length > 0)
        throw invalid(missing.map((path) => ({ path, message: 'This variable is required.' })));
      return renderMessages(templates, values, data.output_instructions);
    } catch (error) {
      throw error instanceof AppError
        ? new PromptgateError(error.code, error.message, { details: error.details })
        : error;
    }
  }
  return deepFreeze({ ...data, render });
}
