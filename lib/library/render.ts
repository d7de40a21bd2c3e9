// The client renders with this too, so it depends on nothing but the template grammar.
import { type JsonObject, type JsonSchema, propertiesOf } from '@/lib/contracts/json-schema';
import { invalid, type Problem } from '@/lib/errors/app-error';
import { renderTemplate, variablesOf } from './template';

const MAX_UNKNOWN = 20;

export interface Templates {
  system: string;
  user_template: string;
  input_schema: JsonSchema | null;
}

/**
 * Checks an input's names against a version and gives a value for each variable. A variable that the input
 * schema declares may be left out: it takes its default, or else renders as nothing. `supplied` values come
 * from the prompt's application, win over the caller's, and need not be used.
 */
export function bindVariables(version: Templates, input: JsonObject, supplied: JsonObject = {}): JsonObject {
  const used = variablesOf(version.system, version.user_template);
  const declared = propertiesOf(version.input_schema);
  const given = { ...input, ...supplied };
  const has = (name: string) => Object.hasOwn(given, name) && given[name] !== undefined;

  const problems: Problem[] = used
    .filter((name) => !has(name) && !declared.has(name))
    .map((path) => ({ path, message: 'The prompt uses this variable. Add it to the input.' }));
  const unknown = Object.keys(input).filter(
    (name) => has(name) && !used.includes(name) && !declared.has(name) && !Object.hasOwn(supplied, name),
  );
  if (unknown.length > 0) {
    const takes = [...new Set([...used, ...declared.keys()])].join(', ') || 'none';
    problems.push(
      ...unknown
        .slice(0, MAX_UNKNOWN)
        .map((path) => ({ path, message: `The prompt has no such variable. It takes ${takes}.` })),
    );
  }
  if (problems.length > 0) throw invalid(problems);

  const absent = (name: string) => {
    const fallback = declared.get(name)?.default;
    return fallback === undefined ? '' : fallback;
  };
  return Object.fromEntries(used.map((name) => [name, has(name) ? given[name] : absent(name)]));
}

export interface Turn {
  role: 'user' | 'assistant';
  content: string;
}

/** The system prompt with the output instructions last, then the examples, then the user turn. */
export function renderMessages(
  version: Templates & { examples: readonly { user: string; assistant: string }[] },
  values: JsonObject,
  outputInstructions: string,
): { system: string; messages: Turn[] } {
  return {
    system: [renderTemplate(version.system, values), outputInstructions]
      .filter((part) => part.trim())
      .join('\n\n'),
    messages: [
      ...version.examples.flatMap(({ user, assistant }): Turn[] => [
        { role: 'user', content: user },
        { role: 'assistant', content: assistant },
      ]),
      { role: 'user', content: renderTemplate(version.user_template, values) },
    ],
  };
}
