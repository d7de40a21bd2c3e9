import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { narrowForAnthropic } from '@/lib/providers/anthropic/output-schema';
import { narrowForOpenAi } from '@/lib/providers/openai/output-schema';
import { anthropicSchemaFault, strictSchemaFault } from '@/testing/mock-provider/schema-rules';

const ajv = new Ajv2020({ strict: false, validateFormats: false, code: { optimize: false } });

const $defs = {
  word: { type: 'string', maxLength: 9 },
  tree: {
    type: 'object',
    properties: { kids: { type: 'array', items: { $ref: '#/$defs/tree' } } },
    required: ['kids'],
  },
};

// Each arbitrary gives a schema together with an answer that meets it.
const leaf = fc.constantFrom(
  [{ type: 'string', minLength: 1, pattern: '^(?=a)', format: 'regex' }, 'ab'],
  [{ type: 'string', format: 'uri', title: 'Link' }, 'urn:a'],
  [{ type: 'integer', minimum: 1, exclusiveMaximum: 9, multipleOf: 2, default: 2 }, 4],
  [
    {
      allOf: [
        { type: 'number', maximum: 5 },
        { type: 'integer', maximum: 3 },
      ],
    },
    3,
  ],
  [{ type: ['string', 'null'], not: { const: '' } }, null],
  [{ type: 'boolean', nullable: true }, null],
  [{ enum: ['a', 1.5, true, null] }, 1.5],
  [{ const: false }, false],
  [{ $ref: '#/$defs/word', minLength: 1 }, 'a'],
  [{ $ref: '#/definitions/word' }, 'a'],
  [{ $ref: '#/$defs/tree' }, { kids: [{ kids: [] }] }],
);

const awkward = fc.constantFrom(
  [true, [1]],
  [{}, { x: 1 }],
  [{ type: 'object', additionalProperties: { type: 'number' } }, { x: 1 }],
  [{ type: 'object', patternProperties: { '^x': {} } }, { x: 1 }],
  [{ type: 'array', prefixItems: [{ type: 'string' }], items: { type: 'number' } }, ['a', 1]],
  [{ enum: [{ x: 1 }] }, { x: 1 }],
  [
    { $ref: '#/$defs/tree', properties: { x: { type: 'number' } } },
    { kids: [], x: 1 },
  ],
);

/** Ways for a schema to call for the property `x` other than by listing it with the rest. */
const callsForX = fc.constantFrom(
  { required: ['x'] },
  { allOf: [{ properties: { x: { type: 'number' } } }] },
  { oneOf: [{ required: ['x'] }, { required: ['y'] }] },
  { if: { required: ['y'] }, else: { required: ['x'] } },
  { not: { not: { required: ['x'] } } },
  { additionalProperties: { type: 'number' } },
);

function toObject([fields, rest]) {
  const entries = Object.entries(fields);
  const pick = (list, index) => Object.fromEntries(list.map(([name, [pair]]) => [name, pair[index]]));
  const having = (...needs) => entries.filter(([, [, need]]) => needs.includes(need));
  const required = having('required').map(([name]) => name);
  return [
    { type: 'object', properties: pick(entries, 0), required, ...rest },
    { ...pick(having('required', 'given'), 1), ...(rest && { x: 1 }) },
  ];
}

const weighted = (...pairs) => pairs.map(([weight, arbitrary]) => ({ weight, arbitrary }));

const { object } = fc.letrec((tie) => ({
  node: fc.oneof(
    { maxDepth: 3 },
    ...weighted([12, leaf], [1, awkward], [4, tie('object')], [3, tie('array')], [3, tie('union')]),
  ),
  array: tie('node').map(([items, item]) => [
    { type: 'array', items, minItems: 2, maxItems: 4 },
    [item, item],
  ]),
  union: fc
    .tuple(tie('node'), tie('node'))
    .map(([[other], [schema, value]]) => [{ anyOf: [other, schema] }, value]),
  object: fc
    .tuple(
      fc.dictionary(
        fc.constantFrom('z', 'type', 'a', 'items'),
        fc.tuple(tie('node'), fc.constantFrom('required', 'required', 'required', 'given', 'absent')),
        { minKeys: 1, maxKeys: 3 },
      ),
      fc.oneof(...weighted([6, fc.constant(null)], [1, callsForX])),
    )
    .map(toObject),
}));

const cases = object.map(([schema, answer]) => [{ ...schema, $defs, definitions: $defs }, answer]);

function openAiFault({ schema, strict }) {
  const fault = strictSchemaFault(schema);
  return !strict && fault === 'a property is optional' ? null : fault;
}

describe.each([
  [
    'Anthropic',
    (schema) => ({ schema: narrowForAnthropic(schema) }),
    ({ schema }) => anthropicSchemaFault(schema),
  ],
  ['OpenAI', narrowForOpenAi, openAiFault],
])('a schema narrowed for %s', (_name, narrow, faultOf) => {
  it('is within the rules of the API, keeps its order, and accepts a valid answer', () => {
    fc.assert(
      fc.property(cases, ([original, answer]) => {
        const before = JSON.stringify(original);
        const format = narrow(original);
        expect(JSON.stringify(original)).toBe(before);
        fc.pre(Boolean(format?.schema));

        expect(faultOf(format)).toBeNull();
        const names = Object.keys(original.properties);
        expect(Object.keys(format.schema.properties).slice(0, names.length)).toEqual(names);
        expect(ajv.validate(original, answer)).toBe(true);
        expect(ajv.validate(format.schema, answer)).toBe(true);
      }),
      // Few skips, or a narrowing that always gave up would pass.
      { maxSkipsPerRun: 2 },
    );
  });
});
