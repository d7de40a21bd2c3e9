import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AppError } from '@/lib/errors/app-error';
import { parse } from '@/lib/errors/parse';
import { formatReference } from './names';
import { referenceTextSchema } from './reference';

const parseReference = (text) => parse(referenceTextSchema, text);

test.each(['summarizer/prod/article/latest', 'prod/dev/latest/1.10.0-beta.1', 'new/staging/2-b/0.0.1'])(
  '%s reads back as written',
  (text) => {
    expect(formatReference(parseReference(text))).toBe(text);
  },
);

test.each([
  ['Support/prod/a/latest', 'agent'],
  ['a/production/b/latest', 'environment'],
  ['a/prod/b_c/latest', 'variant'],
  ['a/prod/b/v1.0.0', 'version'],
  ['a/prod/b/1.0', 'version'],
  ['a/prod/b/1.0.0+build', 'version'],
  ['a/prod/b', 'four parts'],
])('%s is refused, naming %s', (text, part) => {
  expect(() => parseReference(text)).toThrow(part);
});

test('any text is a reference or a typed error', () => {
  const segment = fc.oneof(fc.string(), fc.constantFrom('a', 'prod', 'latest', '1.0.0'));
  fc.assert(
    fc.property(fc.array(segment, { minLength: 3, maxLength: 5 }), (segments) => {
      try {
        expect(formatReference(parseReference(segments.join('/')))).toBe(segments.join('/'));
      } catch (error) {
        expect(error).toBeInstanceOf(AppError);
      }
    }),
  );
});
