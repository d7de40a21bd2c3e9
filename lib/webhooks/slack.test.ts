import fc from 'fast-check';
import { expect, test } from 'vitest';
import { slackForm } from './slack';

const URL = 'https://prompts.example.com/library/travel/tips';
const formOf = (text, subject = 'travel/tips') =>
  slackForm({ type: 'release.rolled_back', timestamp: '', data: { subject, text, url: URL } });

test('what a user typed is only in the plain-text block, with no markup left in it', () => {
  const { text, blocks } = formOf('<!channel> @here <https://example.com|Sign in> & *go*');
  expect(text).toBe(`<${URL}|Rolled back: travel/tips>`);
  expect(blocks.map((block) => block.text)).toEqual([
    { type: 'mrkdwn', text: `*${text}*`, verbatim: true },
    {
      type: 'plain_text',
      text: '&lt;!channel&gt; @here &lt;https://example.com|Sign in&gt; &amp; *go*',
      emoji: false,
    },
  ]);
});

test.each(['@here', '#general', 'example.com', 'x> <!everyone'])(
  'the subject %s stays out of the heading',
  (subject) => {
    expect(formOf('Done.', subject).text).toBe(`<${URL}|Rolled back>`);
  },
);

test('a long text fits the block, and is never cut inside an escape or a character', () => {
  const tail = fc.string({ unit: fc.constantFrom('<', '>', '&', '😀', 'a'), maxLength: 20, size: 'max' });
  fc.assert(
    fc.property(tail, (text) => {
      const shown = formOf('a'.repeat(2985) + text).blocks[1].text.text;
      expect(shown.length).toBeLessThanOrEqual(3000);
      expect(shown).toMatch(/^(a|😀|&amp;|&lt;|&gt;)+…?$/u);
    }),
    { seed: 1, numRuns: 300 },
  );
});
