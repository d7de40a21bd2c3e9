import { isJsonObject, type JsonSchema } from '@/lib/contracts/json-schema';
import { parseJsonText } from './parse-json-text';

export function readSchema(text: string): { schema: JsonSchema } | { error: string } {
  const parsed = parseJsonText(text);
  if ('error' in parsed) return parsed;
  return isJsonObject(parsed.value)
    ? { schema: parsed.value }
    : { error: 'Write an object, such as {"type": "string"}.' };
}
