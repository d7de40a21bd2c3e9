// The client renders with this too, so it depends on nothing but the template grammar.
import { type JsonObject, type JsonSchema, propertiesOf } from '@/lib/contracts/json-schema';
import { invalid, type Problem } from '@/lib/errors/app-error';
import { renderTemplate, variablesOf } from './template';

const MAX_UNKNOWN = 20;

const ownValue = (values: JsonObject, name: string) =>
  Object.hasOwn(values, name) ? values[name] : undefined;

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
type Binder = (input: JsonObject, supplied?: JsonObject) => JsonObject;

/** Reads the version once, for any number of inputs. */
export function binderOf(version: Templates): Binder {
  const used = variablesOf(version.system, version.user_template);
  const declared = propertiesOf(version.input_schema);
  const known = new Set([...used, ...declared.keys()]);
  // Copied for each input. A variable named __proto__ stays an ordinary property that way.
  const defaults: JsonObject = Object.fromEntries(
    used.map((name) => {
      const fallback = declared.get(name)?.default;
      return [name, fallback === undefined ? '' : fallback];
    }),
  );

  return (input, supplied = {}) => {
    const values = { ...defaults };
    const problems: Problem[] = [];
    for (const path of used) {
      const value = Object.hasOwn(supplied, path) ? supplied[path] : ownValue(input, path);
      if (value !== undefined) values[path] = value;
      else if (!declared.has(path))
        problems.push({ path, message: 'The prompt uses this variable. Add it to the input.' });
    }
    const unknown = Object.keys(input).filter(
      (name) => !known.has(name) && input[name] !== undefined && !Object.hasOwn(supplied, name),
    );
    for (const path of unknown.slice(0, MAX_UNKNOWN)) {
      problems.push({
        path,
        message: `The prompt has no such variable. It takes ${[...known].join(', ') || 'none'}.`,
      });
    }
    if (problems.length > 0) throw invalid(problems);
    return values;
  };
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
  const own = renderTemplate(version.system, values);
  const messages: Turn[] = [];
  for (const { user, assistant } of version.examples) {
    messages.push({ role: 'user', content: user }, { role: 'assistant', content: assistant });
  }
  messages.push({ role: 'user', content: renderTemplate(version.user_template, values) });
  return { system: paragraphs(own, outputInstructions), messages };
}

function paragraphs(first: string, second: string): string {
  if (!second.trim()) return first.trim() ? first : '';
  return first.trim() ? `${first}\n\n${second}` : second;
}
