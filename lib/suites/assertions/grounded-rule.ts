import { z } from 'zod';
import { findQuotation } from '@/lib/text/find-quotation';
import { type Finding, type Rule, rule, show, tooMuchWork } from './finding';
import { atPath, parameters, path } from './path-rules';
import { stringsIn } from './values';

const MAX_SEARCHED_CHARACTERS = 20_000_000;

export const grounded: Rule = (vars) => {
  const variable = z
    .string('Name the variable that holds the source text.')
    .refine(
      (name) => Object.hasOwn(vars, name) && stringsIn(vars[name]).length > 0,
      'The case has no variable of this name that holds text. Name one of its vars.',
    );
  const value = parameters('grounded', { path: path.optional(), var: variable });

  return rule({ value }, ({ value: { path: at, var: name } }, { output }) => {
    const source = stringsIn(vars[name]).join('\n\n');
    const judge = (values: unknown[]): Finding => {
      const quotations = [...new Set(stringsIn(values))];
      if (quotations.length === 0) {
        return { outcome: 'fail', message: `Expected text at ${at?.source}. Found ${show(values)}.` };
      }
      if (quotations.length * source.length > MAX_SEARCHED_CHARACTERS)
        return tooMuchWork(`look up in ${name}`);
      const stray = quotations.find((quotation) => !findQuotation(source, quotation));
      return {
        holds: stray === undefined,
        of: at?.source,
        expected: `be found in ${name}`,
        found: stray === undefined ? 'All of it is there.' : `${show(stray)} is not there.`,
      };
    };
    return at ? atPath(output, at, judge) : judge([output]);
  });
};
