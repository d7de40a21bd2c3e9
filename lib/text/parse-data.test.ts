import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatYaml } from './format-yaml';
import { parseJsonData, parseYamlText } from './parse-data';

const laughs = Array.from({ length: 12 }, (_, n) => `l${n + 1}: &l${n + 1} [${Array(9).fill(`*l${n}`)}]`);

test.each([
  ['a: 1\n b: 2', /^f is not valid YAML: .* line \d/],
  ['a: 1\na: 2', /unique/],
  ['a: *b\nc: &b 1', /Unresolved alias/],
  [`a: &a 1\nb: [${Array(50_001).fill('*a')}]`, /alias count/],
  ['a: &a [*a]', /nests more than/],
  [`l0: &l0 ha\n${laughs.join('\n')}`, /alias|values/],
  ['['.repeat(200) + ']'.repeat(200), /nests more than/],
])('bad YAML (%#) is refused with its cause', (text, message) => {
  expect(() => parseYamlText(text, 'f')).toThrow(message);
});

test('ordinary aliases and merges work, and bad JSON is placed', () => {
  expect(parseYamlText('a: &a {x: 1}\nb: {<<: *a, y: no}', 'f')).toEqual({
    a: { x: 1 },
    b: { x: 1, y: 'no' },
  });
  expect(parseYamlText('a: 1\rb: |\r  c\r\n  d', 'f')).toEqual({ a: 1, b: 'c\nd\n' });
  expect(parseYamlText('[&a 1, *a, &a 2, *a]', 'f')).toEqual([1, 1, 2, 2]);
  expect(() => parseJsonData('{\n"a": 1,\n}', 'f')).toThrow('not valid JSON at line 3');
});

test('any JSON survives being written as YAML', () => {
  const awkward = fc.constantFrom(
    '007',
    'no',
    'null',
    '<<',
    '__proto__',
    ' ',
    '\n',
    '\r\n',
    '\t',
    '#',
    ': ',
    '\ud800',
    '\ufeff',
    '---',
  );
  const text = fc.string({
    unit: fc.oneof(awkward, fc.string({ unit: 'binary', maxLength: 3 })),
    maxLength: 5,
  });
  fc.assert(
    fc.property(fc.dictionary(text, fc.oneof(text, fc.jsonValue())), (value) => {
      const file = Buffer.from(formatYaml(value)).toString();
      expect(JSON.stringify(parseYamlText(file, 'f'))).toBe(JSON.stringify(value));
    }),
  );
});
