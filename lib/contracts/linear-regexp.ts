import { RE2JS } from 're2js';

/** A regular expression that runs in linear time, so that no user's pattern can stall the server. */
export function linearRegExp(pattern: string): { test(text: string): boolean; toString(): string } {
  const compiled = RE2JS.compile(RE2JS.translateRegExp(pattern));
  return {
    test: (text) => compiled.test(text),
    // Ajv shares compiled patterns by this string.
    toString: () => pattern,
  };
}
