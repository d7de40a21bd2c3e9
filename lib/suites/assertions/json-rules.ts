import { parse as parseYaml } from 'yaml';
import { z } from 'zod';
import { schemaProblems } from '@/lib/contracts/admit-schema';
import { isJsonObject, type JsonSchema } from '@/lib/contracts/json-schema';
import { judgeValue } from '@/lib/contracts/validator';
import { describeProblems } from '@/lib/errors/app-error';
import { findJsonObjects } from './find-json-objects';
import { clip, type Finding, rule, show, tooMuchWork } from './finding';
import { readJson } from './read-json';

const MAX_CANDIDATES = 200;

/** promptfoo also takes a schema as YAML or JSON text. */
function readSchema(value: unknown): unknown {
  if (typeof value !== 'string') return value ?? undefined;
  try {
    if (value === '') return undefined;
    // No aliases, because one could make the schema contain itself.
    return readJson(value)?.value ?? parseYaml(value, { logLevel: 'error', maxAliasCount: 0 });
  } catch {
    return value;
  }
}

const optionalSchema = z
  .preprocess(
    readSchema,
    z
      .custom<JsonSchema>(isJsonObject, 'Use a JSON Schema, or leave the value out.')
      .superRefine((schema, context) => {
        for (const problem of schemaProblems(schema)) {
          context.addIssue({ code: 'custom', message: describeProblems([problem]) });
        }
      })
      .optional(),
  )
  .optional();

function judge(candidates: unknown[], schema: JsonSchema | undefined, output: string, verb: string): Finding {
  const expected = schema ? `${verb} that meets the schema` : verb;
  if (schema && candidates.length > MAX_CANDIDATES) return tooMuchWork('check each JSON object in it');
  const validate = (candidate: unknown) => (schema ? judgeValue(schema, candidate).errors : []);
  const match = candidates.findIndex((candidate) => validate(candidate).length === 0);
  if (match >= 0) return { holds: true, expected, found: `Found ${show(candidates[match])}.` };
  if (candidates.length === 0) return { holds: false, expected, found: `Found ${show(output)}.` };

  const faults = describeProblems(validate(candidates[0]));
  return { holds: false, expected, found: `Found JSON that does not. ${clip(faults)}` };
}

export const isJson = rule({ value: optionalSchema }, ({ value }, { output }) => {
  const parsed = readJson(output);
  return judge(parsed ? [parsed.value] : [], value, output, 'be JSON');
});

export const containsJson = rule({ value: optionalSchema }, ({ value }, { output }) => {
  const objects = findJsonObjects(output);
  return objects ? judge(objects, value, output, 'contain a JSON object') : tooMuchWork('search for JSON');
});
