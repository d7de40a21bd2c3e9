import { expect, test } from 'vitest';
import { isOwnEdit } from './use-reading';

const view = (revision, editor, suiteSaver) => ({
  change: { revision, updated_by: { email: editor } },
  gate: { suite: { saved_by: suiteSaver } },
});

test.for([
  ['my save of the suite', view(1, 'other', 'me'), true],
  ['my one save of the draft', view(2, 'me', 'first'), true],
  ["another's save of the suite", view(1, 'me', 'other'), false],
  ["another's save of the draft", view(2, 'other', 'first'), false],
  ['two saves, of which the first may not be mine', view(3, 'me', 'first'), false],
  ["my save of the draft and another's of the suite", view(2, 'me', 'other'), false],
  ["my save of the suite and another's of the draft", view(2, 'other', 'me'), false],
])('%s', ([, now, own]) => expect(isOwnEdit(view(1, 'other', 'first'), now, 'me')).toBe(own));
