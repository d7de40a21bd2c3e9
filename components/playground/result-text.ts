import { isJsonObject } from '@/lib/contracts/json-schema';

/** The text of a result that is only text. */
export function plainTextOf(result: unknown): string | null {
  const text = isJsonObject(result) && Object.keys(result).length === 1 && result.text;
  return typeof text === 'string' ? text : null;
}

export const resultText = (result: unknown) => plainTextOf(result) ?? JSON.stringify(result, null, 2);
