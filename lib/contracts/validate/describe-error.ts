import type { ErrorObject } from 'ajv';
import type { Problem } from '@/lib/errors/app-error';
import { pointerTo } from '../json-values';
import { clip, eitherType, LIMITS, type Limit } from '../wording';

function demandOf({ keyword, params }: ErrorObject): string {
  if (keyword === 'type') return `be ${eitherType([params.type].flat())}`;
  if (keyword === 'pattern') return `match the pattern ${clip(params.pattern, 200)}`;
  if (keyword === 'not') return 'not be of the kind that "not" describes';
  return LIMITS[keyword as Limit](params.limit);
}

/** One of Ajv's errors as a sentence, at the place that has to change. */
export function describeError(error: ErrorObject): Problem {
  const { keyword, instancePath, params } = error;
  return keyword === 'required'
    ? { path: pointerTo(instancePath, params.missingProperty), message: 'Is required.' }
    : { path: instancePath, message: `Must ${demandOf(error)}.` };
}
