import { asText } from '@/components/code/json-values';
import { isJsonObject } from '@/lib/contracts/json-schema';
import { ASSERTIONS, splitType } from '@/lib/suites/assertions/catalog';
import type { Assertion } from '@/lib/suites/assertions/compile-assertion';
import type { TestCase } from '@/lib/suites/test-case';

const GLIMPSE_LENGTH = 240;

/** Enough of a text to fill a line or two, so that a page of long articles stays light. */
export function glimpse(text: string): string {
  return text.length > GLIMPSE_LENGTH ? `${text.slice(0, GLIMPSE_LENGTH).replace(/\p{Cs}$/u, '')}…` : text;
}

export const variablesText = ({ vars }: TestCase) =>
  Object.entries(vars)
    .map(([name, value]) => `${name}: ${asText(value)}`)
    .join('\n');

export const titleOf = (testCase: TestCase) =>
  testCase.description || glimpse(variablesText(testCase)) || 'A case with no variables';

/** An assertion in two parts, such as "Field length" and "$.items, min 5". */
export function assertionWords({ type, value, threshold }: Assertion): { label: string; detail: string } {
  const split = splitType(type);
  const entry = split && ASSERTIONS[split.base];
  const hasFields = isJsonObject(value) && (entry?.value === 'json' || entry?.value === 'number');
  const parts = hasFields
    ? Object.entries(value).map(([name, field]) =>
        name === 'path' ? field : `${name} ${JSON.stringify(field)}`,
      )
    : [value === undefined || value === null ? '' : asText(value)];
  return {
    label: `${split?.negated ? 'Not: ' : ''}${entry?.label ?? type}`,
    detail: [...parts, threshold !== undefined && `threshold ${threshold}`].filter(Boolean).join(', '),
  };
}
