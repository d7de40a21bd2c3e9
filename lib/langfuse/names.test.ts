import fc from 'fast-check';
import { expect, test } from 'vitest';
import { promptName } from '@/lib/library/names';
import { promptIdSchema } from '@/lib/library/reference';
import { placesOf } from './names';

test.each([
  ['support/triage', 'support/triage'],
  ['a--b/c-', 'a--b/c-'],
  ['Movie Critic', 'movie-critic/default'],
  ['/Team A//emails/Welcome_v2/', 'team-a/emails-welcome-v2'],
  ['Größe/Café', 'grosse/cafe'],
  ['support/要約', expect.stringMatching(/^support\/[\da-f]{8}$/)],
  ['Привет bot', expect.stringMatching(/^bot-[\da-f]{8}\/default$/)],
  ['x'.repeat(65), expect.stringMatching(/^x{55}-[\da-f]{8}\/default$/)],
])('%s is named %s', (name, expected) => expect(promptName(placesOf(name).usual)).toEqual(expected));

test('every name has two valid places, and each place is its own name', () => {
  const names = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ maxLength: 200, size: 'max' }));
  fc.assert(
    fc.property(names, (name) => {
      for (const place of Object.values(placesOf(name))) {
        expect(placesOf(promptName(promptIdSchema.parse(place))).usual).toEqual(place);
      }
    }),
  );
});
