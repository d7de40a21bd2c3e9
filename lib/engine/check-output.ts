import { describesPlainText } from '@/lib/contracts/json-schema';
import { validatorFor } from '@/lib/contracts/validator';
import type { Problem } from '@/lib/errors/app-error';
import type { Runnable } from '@/lib/library/version';
import type { Review } from './application';
import { parseJsonReply, parseTextReply } from './parse-reply';

export type Verdict =
  | { valid: true; result: unknown; warnings: string[] }
  | { valid: false; level: 'syntax' | 'schema' | 'meaning'; problems: Problem[] };

const syntaxFault = (message: string): Verdict => ({
  valid: false,
  level: 'syntax',
  problems: [{ path: '', message }],
});

/** Holds a raw reply to its contract: syntax, then schema, then meaning. Every output passes through here. */
export function checkOutput(
  raw: string,
  { schema, enforcement }: Pick<Runnable, 'schema' | 'enforcement'>,
  review?: (output: unknown) => Review,
): Verdict {
  const isText = schema === null || describesPlainText(schema);
  const parsed = isText
    ? { value: parseTextReply(raw, schema !== null && enforcement === 'anchor') }
    : parseJsonReply(raw);
  if (!parsed) return syntaxFault('The output is not valid JSON.');
  if (isText && parsed.value === '') return syntaxFault('The output is empty.');

  const problems = schema ? validatorFor(schema)(parsed.value) : [];
  if (problems.length > 0) return { valid: false, level: 'schema', problems };

  const result = isText ? { text: parsed.value } : parsed.value;
  const reviewed = review?.(result) ?? { value: result, problems: [], warnings: [] };
  if (reviewed.problems.length > 0) return { valid: false, level: 'meaning', problems: reviewed.problems };
  return { valid: true, result: reviewed.value, warnings: reviewed.warnings };
}
