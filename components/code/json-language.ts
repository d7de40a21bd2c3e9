import { json } from '@codemirror/lang-json';
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { linter } from '@codemirror/lint';
import type { Extension } from '@codemirror/state';
import { lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { parseJsonText } from './parse-json-text';

const colours = HighlightStyle.define([
  { tag: tags.propertyName, color: 'var(--color-accent)' },
  { tag: [tags.number, tags.bool, tags.null], fontWeight: '600' },
  { tag: [tags.separator, tags.bracket], color: 'var(--color-muted)' },
]);

const syntaxErrors = linter(
  ({ state }) => {
    const text = state.doc.toString();
    const parsed = parseJsonText(text);
    if ('value' in parsed || text.trim() === '') return [];
    const from = parsed.offset;
    return [{ from, to: Math.min(from + 1, text.length), severity: 'error', message: parsed.error }];
  },
  { delay: 300 },
);

export const jsonLanguage: Extension = [
  json(),
  syntaxHighlighting(colours),
  syntaxErrors,
  lineNumbers(),
  bracketMatching(),
  indentOnInput(),
];
