import { RE2JS } from 're2js';
import { translatePattern, unusablePattern } from './validate/translate-pattern';

export interface LinearRegExp {
  test(text: string): boolean;
  /** A match takes at most about this many steps for each character. */
  size: number;
  /** The work that compiling it took, in instructions. */
  cost: number;
}

/**
 * An ECMAScript regular expression that runs in linear time. For a pattern that cannot, it throws an
 * `AppError` whose message is worded to follow "The pattern".
 */
export function linearRegExp(pattern: string): LinearRegExp {
  const { source, size, cost } = translatePattern(pattern);
  try {
    const compiled = RE2JS.compile(source);
    return { test: (text) => compiled.test(text), size, cost };
  } catch {
    throw unusablePattern(
      'repeats something more than 1,000 times. Use + or *, and limit length with "maxLength".',
    );
  }
}
