import { expect, test } from 'vitest';
import { readSettings } from './settings';

test('nothing has to be set, and a blank setting counts as unset', () => {
  expect(readSettings({ PORT: '', ANTHROPIC_API_KEY: ' ' })).toMatchObject({
    port: 3000,
    host: '127.0.0.1',
    providers: { anthropicApiKey: undefined },
  });
});

test.each([
  ['PORT', '80a'],
  ['DATABASE_URL', 'mysql://user:hunter2@db/promptgate'],
  ['PROMPTGATE_OUTAGE_GRACE_SECONDS', '5m'],
  ['PORT', '70000'],
  ['PROMPTGATE_TIMEOUT_MS', '-5'],
  ['PROMPTGATE_MAX_BULLETS', '11'],
  ['PROMPTGATE_LOG_LEVEL', 'loud'],
  ['ANTHROPIC_BASE_URL', 'localhost:8080'],
  ['ANTHROPIC_API_KEY', 'dummy key'],
  ['PROMPTGATE_PUBLIC_URL', 'https://example.com/prompts'],
  ['PROMPTGATE_PUBLIC_URL', 'example.com'],
  ['PROMPTGATE_TRUST_PROXY', 'true'],
  ['PROMPTGATE_OIDC_ISSUER', 'https://login.example.com'],
])('%s=%s is refused in one line that does not repeat the value', (name, value) => {
  const read = () => readSettings({ [name]: value });
  expect(read).toThrow(new RegExp(`^${name}: [^\\n]+$`));
  expect(read).not.toThrow(value);
});

test('the bullet range cannot be empty', () => {
  expect(() => readSettings({ PROMPTGATE_MIN_BULLETS: '8', PROMPTGATE_MAX_BULLETS: '6' })).toThrow(
    'no greater than',
  );
});
