import { EditorView } from '@codemirror/view';

/** Every colour is one of our tokens, so the editor follows the page's theme without being told. */
export const editorTheme = EditorView.theme({
  '&': { flex: '1', minWidth: '0' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { flex: '1', overflow: 'auto', fontFamily: 'inherit', lineHeight: 'inherit' },
  '.cm-content': { padding: '0.5rem 0', caretColor: 'var(--color-ink)' },
  '.cm-line': { padding: '0 0.625rem' },
  '.cm-placeholder': { color: 'var(--color-muted)' },
  '.cm-specialChar': { color: 'var(--color-danger)' },
  '.cm-gutters': { background: 'none', border: 'none', color: 'var(--color-muted)' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '2rem', padding: '0 0 0 0.5rem' },
  '&.cm-focused .cm-matchingBracket': { background: 'var(--color-highlight)' },
  '.cm-variable': {
    borderRadius: '0.1875rem',
    background: 'var(--color-accent-soft)',
    color: 'var(--color-accent)',
  },
  '.cm-lintRange-error': {
    background: 'var(--color-danger-soft)',
    textDecoration: 'underline wavy var(--color-danger)',
  },
  '.cm-lintPoint:after': { borderBottomColor: 'var(--color-danger)' },
  '.cm-tooltip': {
    overflow: 'hidden',
    border: '1px solid var(--color-line-strong)',
    borderRadius: '0.375rem',
    background: 'var(--color-surface)',
    color: 'var(--color-ink)',
  },
  '.cm-diagnostic': { maxWidth: '22rem', padding: '0.375rem 0.5rem', fontFamily: 'var(--font-sans)' },
  '.cm-diagnostic-error': { borderLeft: '3px solid var(--color-danger)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': { fontFamily: 'inherit' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '0.25rem 0.5rem' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]': {
    background: 'var(--color-accent-solid)',
    color: 'var(--color-on-accent)',
  },
});
