import { isJsonObject, type JsonObject } from '@/lib/contracts/json-schema';
import { parseTemplate, renderTemplate } from '@/lib/library/template';

const MAX_VALUE_LENGTH = 200_000;

/**
 * Fills `{{name}}` from the case's variables, in a value that is text and in the text items of a list.
 * With `inFields`, also in an object's text fields. Reports what cannot be filled, and leaves it as it is.
 */
export function fillValue(
  value: unknown,
  vars: JsonObject,
  inFields: boolean,
  refuse: (message: string) => void,
): unknown {
  let room = MAX_VALUE_LENGTH;

  function faultIn(source: string): string | null {
    if (source.startsWith('file://')) return 'A file:// value is not loaded. Put its content here.';
    if (/\{%-?\s*(?:if|for|set|raw)\b/.test(source)) return 'A {% %} tag is not run. Use only {{name}}.';
    for (const part of parseTemplate(source)) {
      if (part.kind === 'fault') return part.message;
      if (part.kind === 'variable' && !Object.hasOwn(vars, part.name)) {
        return `The case has no variable ${part.name}. Add it to vars, or write \\{{ for literal braces.`;
      }
      room -= (part.kind === 'text' ? part.text : renderTemplate('{{it}}', { it: vars[part.name] })).length;
      if (room < 0) return `Keep the value within ${MAX_VALUE_LENGTH.toLocaleString('en')} characters.`;
    }
    return null;
  }

  function fill(item: unknown): unknown {
    if (typeof item !== 'string' || room < 0) return item;
    const fault = faultIn(item);
    if (fault) refuse(fault);
    return fault ? item : renderTemplate(item, vars);
  }

  if (Array.isArray(value)) return value.map(fill);
  if (!inFields || !isJsonObject(value)) return fill(value);
  return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, fill(field)]));
}
