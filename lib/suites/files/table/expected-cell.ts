import { ASSERTIONS, splitType } from '../../assertions/catalog';
import type { Assertion } from '../../assertions/compile-assertion';
import { readJson } from '../../assertions/read-json';
import { list } from '../../assertions/values';

const ALIASES = new Map([
  ['grade', 'llm-rubric'],
  ['fn', 'javascript'],
  ['eval', 'javascript'],
]);

/** promptfoo's other types. They must be known here, or they would be read as text to equal. */
const NOT_RUN = new RegExp(
  `^(?:not-)?(?:${[
    'javascript|python|ruby|webhook|assert-set|human|max-score|select-best',
    'similar|classifier|moderation|guardrails|factuality|g-eval|pi|bleu|gleu|meteor|rouge-[nls]',
    'perplexity|perplexity-score|finish-reason|tool-call-f1|skill-used|trajectory|promptfoo',
    '(?:is|contains)-(?:html|sql|xml)|(?:is-valid|model-graded|trace)-[a-z-]+|(?:agent|search)-rubric',
    '(?:answer|context|conversation)-relevance|context-(?:faithfulness|recall)',
  ].join('|')})$`,
);

const GRAMMAR = /^([a-z][a-z\d-]*) ?(?:\(([^()]*)\))? ?(?::(.*))?$/s;

function typedValue(type: string, text: string): unknown {
  const base = splitType(type)?.base;
  const kind = base && ASSERTIONS[base].value;
  if (kind === 'list') return list.safeParse(text).data ?? text;
  return kind === 'number' || kind === 'json' || kind === 'schema' ? (readJson(text)?.value ?? text) : text;
}

/** The assertion in a cell of the form `[not-]type[(threshold)][:value]`, or null if it names no type. */
export function namedAssertion(cell: string): Assertion | null {
  const [, word = '', threshold, value] = GRAMMAR.exec(cell.trim()) ?? [];
  const type = (value !== undefined && ALIASES.get(word)) || word;
  if (!splitType(type) && !NOT_RUN.test(type)) return null;
  const text = value?.trim();
  return {
    type,
    ...(text ? { value: typedValue(type, text) } : {}),
    ...(threshold === undefined ? {} : { threshold: Number(threshold.trim() || Number.NaN) }),
  };
}

export const readExpected = (cell: string): Assertion =>
  namedAssertion(cell) ?? { type: 'equals', value: cell.trim() };

/** `Contains: x` or `contians:x`, which by the grammar is text to equal. */
export const looksMistyped = (cell: string) =>
  /^[a-z-]+:(?!\/\/)/i.test(cell.trim()) && !namedAssertion(cell);

/** The nearest cell to an assertion. Not every assertion reads back from one. */
export function writeExpected({ type, value, threshold }: Assertion): string {
  const head = threshold === undefined ? type : `${type}(${threshold})`;
  if (value === undefined) return head;
  const item = (text: unknown) => (/^[^\s",][^",]*$/.test(String(text)) ? text : JSON.stringify(text));
  if (Array.isArray(value)) return `${head}:${value.map(item).join(',')}`;
  return `${head}:${typeof value === 'string' ? value : JSON.stringify(value)}`;
}
