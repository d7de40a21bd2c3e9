import { type JsonObject, propertiesOf } from '@/lib/contracts/json-schema';
import { validatorFor } from '@/lib/contracts/validator';
import { invalid, type Problem } from '@/lib/errors/app-error';
import { variablesOf } from '@/lib/library/template';
import type { Inputs } from './input-contract';

/**
 * Checks an input against a version and gives a value for each variable. A variable is optional only when
 * the input schema declares it without requiring it; left out, it takes its default or else renders as nothing.
 */
export function bindInput(version: Inputs, input: JsonObject, supplied: JsonObject = {}): JsonObject {
  const used = variablesOf(version.system, version.user_template);
  const declared = propertiesOf(version.input_schema);
  const given = { ...input, ...supplied };
  const known = [...new Set([...used, ...declared.keys()])];
  const takes = known.length > 0 ? `It takes ${known.join(', ')}.` : 'It takes none.';

  const problems: Problem[] = [
    ...used
      .filter((name) => !Object.hasOwn(given, name) && !declared.has(name))
      .map((path) => ({ path, message: 'The prompt uses this variable. Add it to the input.' })),
    ...Object.keys(input)
      .filter((name) => !known.includes(name) && !Object.hasOwn(supplied, name))
      .map((path) => ({ path, message: `The prompt has no such variable. ${takes}` })),
  ];
  if (problems.length === 0 && version.input_schema) {
    const faults = validatorFor(version.input_schema)(input);
    problems.push(...faults.map(({ path, message }) => ({ path: path.slice(1), message })));
  }
  if (problems.length > 0) throw invalid(problems);

  const absent = (name: string) => {
    const fallback = declared.get(name)?.default;
    return fallback === undefined ? '' : fallback;
  };
  return Object.fromEntries(
    used.map((name) => [name, Object.hasOwn(given, name) ? given[name] : absent(name)]),
  );
}
