import { expect, test } from 'vitest';
import { DRAFT, TIP_SCHEMA } from '@/testing/samples';
import { checklistFor } from './checklist';

const system = 'You are a travel guide. Advise on getting around. If the city is unknown, say so.';
const SOUND = {
  ...DRAFT,
  system,
  examples: [],
  input_schema: null,
  schema: TIP_SCHEMA,
  enforcement: 'native',
};

test.each([
  [[], {}],
  [['role'], { system: 'Advise on getting around. If unsure, say so.' }],
  [['task'], { system: `${system}\n\n# Task\n\n${'Go on at length. '.repeat(25)}\n# Rules` }],
  [['edge_cases'], { system: 'You are a travel guide.' }],
  [['output_format'], { schema: null }],
  [['one_schema'], { system: `${system} Reply as {"tip": "..."}` }],
  [['one_schema'], { system: `${system} Respond in YAML.` }],
  [['one_schema'], { examples: [{ user: 'Rome', assistant: 'Walk.' }] }],
  [['variables'], { input_schema: { type: 'object', properties: { city: {}, month: {} } } }],
  [['variables'], { input_schema: { type: 'object' } }],
  [['static_system'], { system: `${system} Today is {{date}}.` }],
  [['model'], { model_target: 'claude-sonnet-4-5' }],
  [['model'], {}, false],
])('advises on %j (%#)', (ids, fields, served = true) => {
  const advised = checklistFor({ ...SOUND, ...fields }, { supplied: [], served }).filter(
    (item) => item.advice,
  );
  expect(advised.map((item) => item.id)).toEqual(ids);
});
