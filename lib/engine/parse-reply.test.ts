import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseJsonReply, parseTextReply } from './parse-reply';

const FENCE = '```';

const WRAPPERS = [
  (json) => json,
  (json) => `\uFEFF ${json}\r\n`,
  (json) => `${FENCE}json\n${json}\n${FENCE}`,
  (json) => `${FENCE}json ${json}${FENCE}`,
  (json) => `Here it is:\r\n${FENCE}\r\n${json}\r\n${FENCE}\r\nAnything else?`,
  (json) => `<think>Perhaps {"a": 0}?\nRESULT: no</think>\n${json}`,
  (json) => `The template opened this block.</think>${json}`,
  (json) => `Some reasoning about {braces}.\nOUTPUT:\n${json}`,
  (json) => `RESULT: not yet\nMore thought.\n**RESULT:** ${json}`,
  (json) => `<think>hm</think>\nRESULT:\n${FENCE}json\n${json}\n${FENCE}`,
];

test('any JSON is found in every wrapper, and markers inside its strings are left alone', () => {
  const marker = fc.constantFrom(
    FENCE,
    '\nRESULT: 1',
    'OUTPUT:',
    '<think>x</think>',
    '</think>',
    '\u2028RESULT:',
  );
  const value = fc.oneof(fc.jsonValue(), fc.record({ text: marker, list: fc.array(marker) }));
  fc.assert(
    fc.property(value, fc.constantFrom(...WRAPPERS), fc.constantFrom(0, 2), (original, wrap, indent) => {
      const json = JSON.stringify(original, null, indent);
      expect(parseJsonReply(wrap(json))).toEqual({ value: JSON.parse(json) });
    }),
  );
});

test.each(['', 'Sorry, no.', '{"a": 1', '{"a": 1,}', '<think>{"a": 1}', '{"a": 1}{"a": 2}', '{"a": 1e999}'])(
  '%j is not JSON',
  (raw) => {
    expect(parseJsonReply(raw)).toBeNull();
  },
);

test.each([
  ['<think>hm</think> billing\n', false, 'billing'],
  ['Reasons.\nRESULT:\nbilling', true, 'billing'],
  ['Run it.\nOUTPUT: 3', false, 'Run it.\nOUTPUT: 3'],
  ['Close it with </think>.', false, 'Close it with </think>.'],
])('the text of %j (anchored: %s) is %j', (raw, anchored, text) => {
  expect(parseTextReply(raw, anchored)).toBe(text);
});
