import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseTemplate, renderTemplate, variablesOf } from './template';

const values = { city: 'Oslo', line2: 'two', 都市: '東京' };

test.each([
  ['{{ city }}, {{line2}}, {{都市}}', 'Oslo, two, 東京'],
  ['Reply as {"a":{"b":{}}} about {{city}}', 'Reply as {"a":{"b":{}}} about Oslo'],
  ['{"a":{{city}}}', '{"a":Oslo}'],
  ['{{{city}}: 1}', '{Oslo: 1}'],
  [String.raw`\{{city}}`, '{{city}}'],
  [String.raw`C:\\{{city}}\new`, String.raw`C:\Oslo\new`],
  [String.raw`\\\{{city}}`, String.raw`\{{city}}`],
  [String.raw`\{{{city}}}`, '{{{city}}}'],
])('%s renders as %s', (source, rendered) => {
  expect(renderTemplate(source, values)).toBe(rendered);
});

test.each(['{{}}', '{{first name}}', '{{2nd}}', '{{a.b}}', '{{#list}}', '{{city', '{{city}', '{{\ncity}}'])(
  '%j is a fault',
  (source) => {
    expect(parseTemplate(source).map((part) => part.kind)).toContain('fault');
  },
);

test.each([
  [0, '0'],
  [false, 'false'],
  [null, 'null'],
  [[1], '[1]'],
  [{ k: 1 }, '{"k":1}'],
  [
    String.raw`<i>"R&D"</i> $& $1 C:\new {{other}} {# x`,
    String.raw`<i>"R&D"</i> $& $1 C:\new {{other}} {# x`,
  ],
])('the value %j renders as %s', (value, rendered) => {
  expect(renderTemplate('{{value}}', { value, other: 'no' })).toBe(rendered);
});

test('a variable is never taken from the prototype', () => {
  expect(() => renderTemplate('{{constructor}}', {})).toThrow('has no value');
});

const bracey = fc.string({ unit: fc.constantFrom('{', '}', '{{', '}}', '\\', ' ', 'a', '{{a}}', '\n') });

test('the parts of any source cover it exactly', () => {
  fc.assert(
    fc.property(bracey, (source) => {
      const slices = parseTemplate(source).map(({ start, end }) => source.slice(start, end));
      expect(slices.join('')).toBe(source);
    }),
  );
});

test('any text can be escaped so that it renders as itself', () => {
  fc.assert(
    fc.property(bracey, (text) => {
      const escaped = text.replace(/(\\*)(\{{2,})/g, String.raw`$1$1\$2`);
      expect(variablesOf(escaped)).toEqual([]);
      expect(renderTemplate(escaped, {})).toBe(text);
    }),
  );
});
