import { expect, test } from 'vitest';
import { bindInput } from './bind-input';

const bare = { system: 'For {{team}}', user_template: '{{city}}', input_schema: null };
const declared = {
  system: '',
  user_template: '{{city}} {{tone}} {{note}}',
  input_schema: {
    type: 'object',
    properties: { city: { type: 'string' }, tone: { default: 'plain' }, note: {} },
    required: ['city'],
  },
};

test.each([
  [bare, { team: 'a' }, 'city: The prompt uses this variable'],
  [bare, { team: 'a', city: 'b', ctiy: 'c' }, 'ctiy: The prompt has no such variable. It takes team, city.'],
  [declared, {}, 'city: Is required'],
  [declared, { city: 7 }, 'city: Must be a string'],
])('a faulty input names its variable (%#)', (version, input, message) => {
  expect(() => bindInput(version, input)).toThrow(message);
});

test('falsy values count as given', () => {
  expect(bindInput(bare, { team: null, city: 0 })).toEqual({ team: null, city: 0 });
});

test('an optional variable takes its default, or nothing', () => {
  expect(bindInput(declared, { city: 'Oslo' })).toEqual({ city: 'Oslo', tone: 'plain', note: '' });
});

test("an application's variables win over the caller's, and need not be used", () => {
  expect(bindInput(bare, { team: 'a', city: 'b' }, { city: 'c', extra: 1 })).toEqual({
    team: 'a',
    city: 'c',
  });
});
