import { expect, test } from 'vitest';
import { escapeMarkdown, toMarkdown } from './markdown';

test.each([
  ['R&D rose 3.5% (again).', 'R&D rose 3.5% (again).'],
  ['3.5 million left.', '3.5 million left.'],
  ['![a](b.png)', String.raw`!\[a\](b.png)`],
  ['<b>a</b> &amp;', String.raw`\<b\>a\</b\> \&amp;`],
  ['*a* _b_ ~c~ $d$ |', String.raw`\*a\* \_b\_ \~c\~ \$d\$ \|`],
  ['a\n\n# b', String.raw`a \# b`],
  [' - a', String.raw`\- a`],
  ['1984. A year', String.raw`1984\. A year`],
  [String.raw`C:\new`, String.raw`C:\\new`],
])('escapes %j as %j', (text, escaped) => {
  expect(escapeMarkdown(text)).toBe(escaped);
});

test('leaves out empty sections and marks a claim without a quotation', () => {
  const markdown = toMarkdown({
    title: null,
    summary_bullets: ['One', 'Two'],
    key_entities: [],
    claims: [
      { claim: 'Found', support: 'Here' },
      { claim: 'Missing', support: null },
    ],
    caveats: [],
  });
  expect(markdown).toBe(`# Summary

## Key points

- One
- Two

## Claims

- Found

  > Here

- Missing

  _No quotation was found._
`);
});
