import type { Problem } from '@/lib/errors/app-error';
import { isJsonObject, type JsonObject, type JsonSchema } from '../json-schema';
import { pointerTo } from '../json-values';
import { clip } from '../wording';
import { keywordFault, shapeOf } from './keyword-fault';
import { ASSERTIONS, SHAPES } from './keywords';
import { linkReferences, type Reference } from './link-references';
import { modernize } from './modernize';
import { ANYTHING, NOTHING, type Rules } from './rules';

const MAX_CHARACTERS = 200_000;
const MAX_DEPTH = 64;
const MAX_SUBSCHEMAS = 1000;
const MAX_POINTER = 2000;

export interface Reading {
  /** Not to be trusted unless `problems` is empty. */
  rules: Rules;
  /** Every subschema, by its JSON Pointer. */
  subschemas: Map<string, Rules>;
  problems: Problem[];
}

function jsonFaults(value: unknown, path: string, depth: number): Problem[] {
  if (path.length > MAX_POINTER)
    return [{ path, message: 'The names that lead here are too long. Shorten them.' }];
  if (typeof value === 'number' && !Number.isFinite(value)) {
    return [{ path, message: 'This number is too large to be stored. Use a smaller one.' }];
  }
  if (typeof value !== 'object' || value === null) return [];
  if (depth === MAX_DEPTH) {
    return [
      { path, message: `The schema nests more than ${MAX_DEPTH} levels deep. Move parts into "$defs".` },
    ];
  }
  return Object.entries(value).flatMap(([key, inner]) => jsonFaults(inner, pointerTo(path, key), depth + 1));
}

const tooLarge = (limit: string): Problem => ({
  path: '',
  message: `The schema has more than ${limit}. Make it smaller.`,
});

/** Reads either dialect into rules, and lists by name and place all that it cannot vouch for. */
export function readSchema(root: JsonSchema): Reading {
  const subschemas = new Map<string, Rules>();
  const references: Reference[] = [];
  const problems: Problem[] = [];
  const refused = (why: Problem[]): Reading => ({ rules: NOTHING, subschemas: new Map(), problems: why });

  function readValue(keyword: string, value: unknown, path: string): unknown {
    const shape = shapeOf(keyword, value);
    if (shape === 'schema') return read(value, path);
    if (shape === 'schemas')
      return (value as unknown[]).map((each, index) => read(each, pointerTo(path, index)));
    if (shape !== 'schemaByName') return value;
    const isNames = (each: unknown) => keyword === 'dependencies' && SHAPES.names[0](each);
    return Object.fromEntries(
      Object.entries(value as JsonObject).map(([name, each]) => [
        name,
        isNames(each) ? each : read(each, pointerTo(path, name)),
      ]),
    );
  }

  function readKeywords(schema: JsonSchema, at: string): Rules {
    const keywords: JsonObject = {};
    for (const [keyword, value] of Object.entries(schema)) {
      if (keyword.startsWith('x-') || value === undefined) continue;
      const path = pointerTo(at, keyword);
      const fault = keywordFault(keyword, schema, root);
      if (fault) {
        problems.push({ path, message: `"${clip(keyword)}" ${fault}` });
        continue;
      }
      const held = readValue(keyword, value, path);
      if (ASSERTIONS.has(keyword)) keywords[keyword] = held;
    }
    const { $ref: target, ...rest } = keywords;
    const rules = modernize(rest);
    if (typeof target === 'string') references.push({ from: rules, path: pointerTo(at, '$ref'), target });
    return rules;
  }

  function read(schema: unknown, path: string): Rules {
    if (!isJsonObject(schema) && typeof schema !== 'boolean') {
      problems.push({
        path,
        message: 'Must be a schema: an object such as {"type": "string"}, true or false.',
      });
    }
    const rules = isJsonObject(schema) ? readKeywords(schema, path) : schema ? ANYTHING : NOTHING;
    subschemas.set(path, rules);
    return rules;
  }

  if (JSON.stringify(root).length > MAX_CHARACTERS) {
    return refused([tooLarge(`${MAX_CHARACTERS.toLocaleString('en')} characters`)]);
  }
  const faults = jsonFaults(root, '', 0);
  if (faults.length > 0) return refused(faults);
  const rules = read(root, '');
  if (subschemas.size > MAX_SUBSCHEMAS)
    return refused([tooLarge(`${MAX_SUBSCHEMAS.toLocaleString('en')} subschemas`)]);
  return { rules, subschemas, problems: [...problems, ...linkReferences(references, subschemas)] };
}
