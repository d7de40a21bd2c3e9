import { isJsonObject } from '@/lib/contracts/json-schema';
import { variablesOf } from '@/lib/library/template';
import { splitType } from './catalog';
import { type Assertion, givenValue } from './compile-assertion';
import { stringsIn } from './values';

/** The variables that assertions read: as `{{name}}` in a value, or as the source that `grounded` names. */
export function variablesUsedBy(assertions: Assertion[]): string[] {
  return assertions.flatMap((assertion) => {
    const value = givenValue(assertion);
    const isGrounded = splitType(assertion.type)?.base === 'grounded';
    const source = isGrounded && isJsonObject(value) && typeof value.var === 'string' ? [value.var] : [];
    const templates = stringsIn(value).filter((text) => text.includes('{{'));
    return [...source, ...templates.flatMap((template) => variablesOf(template))];
  });
}
