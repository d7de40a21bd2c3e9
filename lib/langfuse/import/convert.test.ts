import { expect, test } from 'vitest';
import { renderTemplate } from '@/lib/library/template';
import { exported, include, PRIORITY_SCHEMA } from '@/testing/langfuse-export';
import { convertExport } from './convert';
import { readExport } from './read-export';

function convert(...rows) {
  const [{ converted, message, notes }] = convertExport(readExport(JSON.stringify(rows), 'f'), 'owner');
  const said = notes.list().map((note) => `${note.kind}: ${note.message}`);
  return { ...converted?.content, schema: converted?.schema, message, said: said.join('\n') };
}

test.each([
  ['{{ a }} {{{a}}} {{& a}}', 'A A A', /^$/],
  ['C:\\{{a}} \\\\{{a}} {{{a}}: 1}', 'C:\\A \\\\A {A: 1}', /^$/],
  ['{"x":{"y":{}}} {{ open', '{"x":{"y":{}}} {{ open', /^$/],
  ['\\{{"x": 1}}', '\\{{"x": 1}}', /lost: .* is not a variable/],
  ['{{#list}}{{a}}{{/list}}', '{{#list}}A{{/list}}', /^lost: The section "{{#list}}"[^\n]*$/],
  ['{{> part}} {{.}}', '{{> part}} {{.}}', /part.*\n.*{{\.}}/],
  ['{{! why }}\n{{a}}{{!x}}\n', 'A\n', /lost: The comment/],
  ['{{a-b}} {{a.b}} {{a_b}} {{1st}}', '2 3 1 4', /{{a-b}} is now {{a_b_2}}.*\n.*a_b_3.*\n.*_1st/],
])('%j renders as %j', (prompt, rendered, report) => {
  const { user_template, said } = convert(exported('p', prompt));
  expect(renderTemplate(user_template, { a: 'A', a_b: 1, a_b_2: 2, a_b_3: 3, _1st: 4 })).toBe(rendered);
  expect(said).toMatch(report);
});

test.each([
  ['system:S user:Q assistant:A user:{{x}}', ['S', 'Q>A', '{{x}}'], /^$/],
  ['developer:S user:a user:b system:T', ['S\n\nT', '', 'a\n\nb'], /now system.*\n.*gathered.*\n.*joined/],
  ['assistant:Hi user:{{x}} assistant:{', ['', '', '{{x}}'], /"Hi" is left out.*\n.*closing assistant/],
  ['system:S', ['S', '', '{{appended_user_turn}}'], /no final user turn/],
  ['user:Q assistant:A', ['', 'Q>A', '{{appended_user_turn}}'], /no final user turn/],
  ['user:{{q}} assistant:A tool:T user:U', ['', '{{q}}>A', 'U'], /"tool" message.*\n.*no longer filled/],
])('the chat %s', (chat, expected, report) => {
  const messages = chat.split(' ').map((each) => ({ role: each.split(':')[0], content: each.split(':')[1] }));
  const { system, examples, user_template, said } = convert(exported('p', messages));
  expect([system, examples.map((each) => `${each.user}>${each.assistant}`).join(), user_template]).toEqual(
    expected,
  );
  expect(said).toMatch(report);
});

test.each([
  [{ modelName: 'm', maxTokens: 9 }, { model_target: 'm', max_output_tokens: 9 }, /as config.max_tokens/],
  [
    { model: 'a b', max_tokens: -1 },
    { model_target: '*', max_output_tokens: 4096 },
    /model is left out.*\n.*max_tokens/,
  ],
  [{ json_schema: { name: 'n', schema: PRIORITY_SCHEMA } }, { schema: PRIORITY_SCHEMA }, /output contract/],
  [{ schema: PRIORITY_SCHEMA, tools: [] }, { schema: PRIORITY_SCHEMA }, /"tools" is left out/],
  [{ response_format: { type: 'json_object' } }, { schema: null }, /"response_format" is left out/],
  [
    { schema: { properties: { a: { type: 'text' } } } },
    { schema: null },
    /config.schema is left out. \/properties\/a/,
  ],
  ['hot', { schema: null }, /not an object/],
])('the config %j', (config, expected, report) => {
  expect(convert(exported('p', 'Hi', { config }))).toMatchObject({
    ...expected,
    said: expect.stringMatching(report),
  });
});

test('includes are found by label and by version, and one that is missing is reported', () => {
  const { user_template, said } = convert(
    exported('p', [include('a', 'version=1'), include('a', 'label=production'), include('gone')].join(' ')),
    exported('a', 'old {{x}}'),
    exported('a', `new, not ${include('a', 'version=1')}`, { version: 2, labels: ['production'] }),
  );
  expect(user_template).toBe(`old {{x}} new, not old {{x}} ${include('gone')}`);
  expect(said).toContain('lost: The include "name=gone|label=latest" is not in the file');
});

const chain = (length, copies, leaf) =>
  Array.from({ length }, (_, at) =>
    exported(`p${at}`, at + 1 < length ? include(`p${at + 1}`).repeat(copies) : leaf),
  );

test.each([
  ['"p0" includes "p1" includes "p0"', chain(2, 1, include('p0'))],
  ['grow past', chain(15, 10, '')],
  ['grow past', chain(2, 3, 'x'.repeat(90_000))],
  ['nest over', chain(30, 1, 'x')],
  ['It is empty', [exported('p', ' {{! nothing }}')]],
  ['None of its messages', [exported('p', [{ type: 'placeholder', name: 'all' }])]],
  ['It has over 200,000', [exported('p', 'x'.repeat(200_001))]],
])('a prompt is refused: %s', (cause, rows) => {
  expect(convert(...rows)).toMatchObject({ message: expect.stringContaining(cause), schema: undefined });
});

test.each([
  ['', 'f is not a JSON list'],
  ['[\n{"name": "a",}]', 'not valid JSON at line 2'],
  ['{"cases": []}', 'f is not a JSON list'],
  ['[{"name": "a", "prompt": ""}, {"name": "b"}]', 'Entry 2, prompt:'],
])('the file %j is refused', (text, cause) => expect(() => readExport(text, 'f')).toThrow(cause));
