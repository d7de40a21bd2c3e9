import { autocompletion, type CompletionContext, type CompletionResult } from '@codemirror/autocomplete';
import { linter } from '@codemirror/lint';
import { type EditorState, type Extension, Facet, StateField } from '@codemirror/state';
import { Decoration, Direction, EditorView } from '@codemirror/view';
import { parseTemplate } from '@/lib/library/template';

/** The names to offer after `{{`. */
export const knownVariables = Facet.define<string[], string[]>({ combine: (lists) => lists.flat() });

// With a direction of its own, a variable's name does not decide that of a line which it begins.
const variableMark = Decoration.mark({
  class: 'cm-variable',
  attributes: { dir: 'ltr' },
  bidiIsolate: Direction.LTR,
});

const markVariables = ({ doc }: EditorState) =>
  Decoration.set(
    parseTemplate(doc.toString())
      .filter((part) => part.kind === 'variable')
      .map(({ start, end }) => variableMark.range(start, end)),
  );

const highlights = StateField.define({
  create: markVariables,
  update: (marks, { docChanged, state }) => (docChanged ? markVariables(state) : marks),
  // The caret moves by CodeMirror's own model of the line, which must know of the isolates too.
  provide: (field) => [EditorView.decorations.from(field), EditorView.bidiIsolatedRanges.from(field)],
});

const faults = linter(
  ({ state }) =>
    parseTemplate(state.doc.toString())
      .filter((part) => part.kind === 'fault')
      .map(({ start, end, message }) => ({ from: start, to: end, severity: 'error', message })),
  { delay: 300 },
);

export function completeVariable({ state, pos }: CompletionContext): CompletionResult | null {
  const line = state.doc.lineAt(pos);
  const before = state.sliceDoc(line.from, pos);
  // The grammar decides whether a name can stand here: finish one, and see if it reads as a variable.
  const finished = parseTemplate(`${before}x}}`).at(-1);
  if (finished?.kind !== 'variable') return null;
  const closing = /^[^\s{}]*[ \t]*\}\}/.exec(state.sliceDoc(pos, line.to))?.[0] ?? '';
  return {
    from: pos - (finished.name.length - 1),
    options: state.facet(knownVariables).map((label) => ({
      label,
      apply(view, _completion, from, to) {
        const insert = `${label}}}`;
        view.dispatch({
          changes: { from, to: to + closing.length, insert },
          selection: { anchor: from + insert.length },
          userEvent: 'input.complete',
        });
      },
    })),
  };
}

export const templateLanguage: Extension = [
  highlights,
  faults,
  autocompletion({ override: [completeVariable], icons: false }),
];
