import { expect, test } from 'vitest';
import { eventOfFold, foldEdits } from './fold-edits';
import { linkSentence } from './link-sentence';

const edit = (actor, change, field) => ({
  action: 'change.edited',
  actor,
  details: { change, fields: [field] },
});

test("folds each person's edits to each draft, but never across another event", () => {
  const approval = { action: 'change.approved', actor: 'a', summary: 'approved', details: { change: 1 } };
  const events = [
    edit('a', 1, 'owner'),
    edit('b', 1, 'system'),
    edit('a', 2, 'system'),
    edit('a', 1, 'system'),
  ];
  const folds = foldEdits([...events, approval, approval, edit('a', 1, 'system')]);
  expect(folds.map((fold) => fold.length)).toEqual([2, 1, 1, 1, 1, 1]);
  expect(eventOfFold(folds[0]).summary).toBe('edited system, owner in change 1');
});

test.each([
  [
    ['version.released', 'a/b', 'released a/b 1.0.0 after test run 7 passed', { change: 3, run: 7 }],
    'released [a/b](/library/a/b) 1.0.0 after [test run 7](/test-runs/7) passed · [change 3](/changes/3)',
  ],
  [
    ['release.rolled_back', 'a/b', 'rolled a/b back, because: change 9 broke c/d', {}],
    'rolled [a/b](/library/a/b) back, because: change 9 broke c/d',
  ],
  [
    ['schema.registered', 'red', 'registered the schema red', {}],
    'registered the schema [red](/schemas/red)',
  ],
  [['user.signed_in', 'a@example.com', 'signed in', {}], 'signed in'],
])('links %j', ([action, subject, summary, details], expected) => {
  const phrases = linkSentence({ action, subject, summary, details });
  expect(phrases.map(({ text, href }) => (href ? `[${text}](${href})` : text)).join('')).toBe(expected);
});
