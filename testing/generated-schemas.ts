import fc from 'fast-check';

// Few names and small values, so that generated values often meet generated schemas.
const name = fc.constantFrom('a', 'b', 'c');
const names = fc.uniqueArray(name, { maxLength: 2 });
const count = fc.nat(2);
const number = fc.constantFrom(-1, 0, 0.5, 1, 2, 4);
const scalar = fc.oneof(number, fc.constantFrom('', 'a', 'b', 'ab', '2026', true, false, null));
const type = fc.constantFrom('string', 'number', 'integer', 'boolean', 'null', 'array', 'object');
const plain = (arbitrary) => arbitrary.map((value) => JSON.parse(JSON.stringify(value)));

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    scalar,
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(name, tie('value'), { maxKeys: 3 }),
  ),
}));

export const values = plain(fc.array(value, { minLength: 60, maxLength: 60 }));

const one = (keywords) => Object.entries(keywords).map(([keyword, held]) => fc.record({ [keyword]: held }));

const simple = fc.oneof(
  { weight: 4, arbitrary: fc.record({ type }) },
  ...one({
    type: fc.uniqueArray(type, { minLength: 2, maxLength: 3 }),
    enum: fc.array(value, { minLength: 1, maxLength: 3 }),
    const: scalar,
    minimum: number,
    maximum: number,
    exclusiveMinimum: number,
    exclusiveMaximum: number,
    multipleOf: fc.constantFrom(0.5, 1, 2),
    minLength: count,
    maxLength: count,
    pattern: fc.constantFrom('^a', 'b$'),
    minItems: count,
    maxItems: count,
    uniqueItems: fc.boolean(),
    minProperties: count,
    maxProperties: count,
    required: names,
    dependentRequired: fc.dictionary(name, names, { maxKeys: 1 }),
  }),
);

function keywordsOver(inner) {
  const member = fc.oneof({ weight: 6, arbitrary: inner }, fc.constantFrom(false, true, { $ref: '#' }));
  const several = fc.array(inner, { minLength: 1, maxLength: 3 });
  const properties = fc.dictionary(name, member, { maxKeys: 3 });
  return fc.oneof(
    { weight: 6, arbitrary: simple },
    { weight: 3, arbitrary: fc.record({ properties, required: names, additionalProperties: fc.boolean() }) },
    // biome-ignore lint/suspicious/noThenProperty: it is JSON Schema's keyword.
    fc.record({ if: inner, then: inner, else: inner }, { requiredKeys: ['if'] }),
    fc.record({ contains: inner, minContains: count, maxContains: count }, { requiredKeys: ['contains'] }),
    ...one({
      properties,
      additionalProperties: member,
      patternProperties: fc.dictionary(fc.constantFrom('a', '[bc]'), member, { maxKeys: 1 }),
      propertyNames: simple,
      dependentSchemas: fc.dictionary(name, inner, { maxKeys: 1 }),
      items: member,
      prefixItems: fc.array(member, { minLength: 1, maxLength: 2 }),
      allOf: several,
      anyOf: several,
      oneOf: several,
      not: inner,
    }),
  );
}

const merged = (keywords) =>
  fc.array(keywords, { minLength: 1, maxLength: 3 }).map((each) => Object.assign({}, ...each));
const shallow = merged(keywordsOver(fc.oneof(simple, merged(simple))));

export const schemas = plain(merged(keywordsOver(fc.oneof(simple, shallow))));

function subschemasOf(schema) {
  if (typeof schema !== 'object' || schema.$ref) return [];
  const inner = Object.entries(schema).flatMap(([keyword, held]) => {
    if (/^(properties|patternProperties|dependentSchemas|prefixItems|allOf|anyOf|oneOf)$/.test(keyword))
      return Object.values(held);
    return /^(items|additionalProperties|propertyNames|contains|not|if|then|else)$/.test(keyword)
      ? [held]
      : [];
  });
  return [schema, ...inner.flatMap(subschemasOf)];
}

const edit = fc.record({
  place: fc.nat(),
  drop: fc.nat(),
  put: fc.option(keywordsOver(simple), { freq: 3 }),
});

/** A schema and an edited copy, either way round. Unrelated schemas would nearly always be incompatible. */
export const editedSchemas = plain(
  fc
    .tuple(schemas, fc.array(edit, { minLength: 1, maxLength: 2 }), fc.boolean())
    .map(([before, edits, swap]) => {
      const after = structuredClone(before);
      for (const { place, drop, put } of edits) {
        const places = subschemasOf(after);
        const target = places[place % places.length];
        const keywords = Object.keys(target);
        if (put) Object.assign(target, structuredClone(put));
        else delete target[keywords[drop % keywords.length]];
      }
      return swap ? [after, before] : [before, after];
    }),
);
