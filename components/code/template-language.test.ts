import { CompletionContext } from '@codemirror/autocomplete';
import { EditorState } from '@codemirror/state';
import { expect, test } from 'vitest';
import { completeVariable, knownVariables } from './template-language';

/** The text after the first completion at `|` is accepted, or null when none is offered. */
function complete(marked) {
  const position = marked.indexOf('|');
  const state = EditorState.create({ doc: marked.replace('|', ''), extensions: knownVariables.of(['city']) });
  const offer = completeVariable(new CompletionContext(state, position, false));
  let text = null;
  const dispatch = (change) => {
    text = state.update(change).newDoc.toString();
  };
  offer?.options[0].apply({ dispatch }, offer.options[0], offer.from, position);
  return text;
}

test.each([
  ['In {{|', 'In {{city}}'],
  ['In {{ ci| today', 'In {{ city}} today'],
  ['In {{c|ountry}} or {{b}}', 'In {{city}} or {{b}}'],
  ['In {{| {{b}}', 'In {{city}} {{b}}'],
  ['In {|', null],
  ['In \\{{|', null],
  ['In {{a}}|', null],
])('%j', (marked, completed) => {
  expect(complete(marked)).toBe(completed);
});
