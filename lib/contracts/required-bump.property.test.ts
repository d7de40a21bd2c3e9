import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editedSchemas, schemas, values } from '@/testing/generated-schemas';
import { requiredBump } from './required-bump';
import { judgeValue } from './validator';

const accepted = (schema, samples) => samples.filter((value) => judgeValue(schema, value).valid);
const outputBump = (before, after) =>
  requiredBump({ input: {}, output: before }, { input: {}, output: after }).level;
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, held]) => [key, change(held, key)]));

/** Moves a schema under `$defs`, to be used at another place. */
const movedTo = (name, schema) => JSON.parse(JSON.stringify(schema).replaceAll('"#"', `"#/$defs/${name}"`));

/** The consumer of docs/contracts.md: it ignores unknown fields, and takes the first alternative that fits. */
function consumerOf(schema) {
  function relax(node) {
    if (typeof node !== 'object') return node;
    if (node.$ref) return { $ref: '#' };
    const { oneOf, ...rest } = mapValues(node, (held, keyword) => {
      if (keyword === 'additionalProperties') return held === false || relax(held);
      if (['items', 'then', 'else', 'propertyNames'].includes(keyword)) return relax(held);
      if (['prefixItems', 'allOf', 'anyOf', 'oneOf'].includes(keyword)) return held.map(relax);
      return ['properties', 'patternProperties', 'dependentSchemas'].includes(keyword)
        ? mapValues(held, relax)
        : held;
    });
    return oneOf ? { allOf: [rest, { anyOf: oneOf }] } : rest;
  }
  const exact = movedTo('exact', schema);
  return { ...relax(exact), $defs: { exact } };
}

test('below MAJOR, a consumer of the old output can read every new one; at PATCH they are the same', () => {
  const seen = { major: 0, minor: 0, patch: 0 };
  fc.assert(
    fc.property(editedSchemas, values, ([before, after], samples) => {
      const level = outputBump(before, after);
      seen[level]++;
      if (level === 'major') return;
      const outputs = accepted(after, samples);
      expect(accepted(consumerOf(before), outputs)).toEqual(outputs);
      if (level === 'patch') expect(accepted(before, samples)).toEqual(outputs);
    }),
    { numRuns: 400 },
  );
  // Always answering MAJOR would be sound too.
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(50);
});

test('below MAJOR, every input that worked still works; at PATCH no other does', () => {
  const inputOf = (x) => ({
    type: 'object',
    properties: { x: { $ref: '#/$defs/x' } },
    $defs: { x: movedTo('x', x) },
  });
  fc.assert(
    fc.property(editedSchemas, values, ([before, after], samples) => {
      const { level } = requiredBump(
        { input: inputOf(before), output: null },
        { input: inputOf(after), output: null },
      );
      if (level === 'major') return;
      const inputs = accepted(before, samples);
      expect(accepted(after, level === 'patch' ? samples : inputs)).toEqual(inputs);
    }),
    { numRuns: 400 },
  );
});

test('new wording is always a PATCH', () => {
  fc.assert(
    fc.property(schemas, (schema) => outputBump(schema, { ...schema, description: 'New.' }) === 'patch'),
  );
});
