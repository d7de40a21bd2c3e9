'use client';

import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { Annotation, Compartment, EditorState, type Extension, Transaction } from '@codemirror/state';
import { Decoration, EditorView, keymap, placeholder as showPlaceholder } from '@codemirror/view';
import { useEffect, useEffectEvent, useLayoutEffect, useRef } from 'react';
import { cn } from '@/components/ui/cn';
import { editorTheme } from './editor-theme';
import { jsonLanguage } from './json-language';
import { knownVariables, templateLanguage } from './template-language';

interface CodeEditorProps {
  /** Its accessible name. Inside a `Field`, repeat the field's label. */
  label: string;
  value: string;
  onChange?: (value: string) => void;
  language: 'json' | 'template' | 'text';
  /** Offered after `{{` in a template. */
  variables?: string[];
  placeholder?: string;
  minLines?: number;
  readOnly?: boolean;
  className?: string;
  id?: string;
  'aria-describedby'?: string;
  'aria-invalid'?: boolean;
}

const ownDirection = Decoration.line({ attributes: { dir: 'auto' } });

const directionPerLine: Extension = [
  EditorView.perLineTextDirection.of(true),
  EditorView.decorations.compute(['doc'], ({ doc }) =>
    Decoration.set(
      Array.from({ length: doc.lines }, (_, index) => ownDirection.range(doc.line(index + 1).from)),
    ),
  ),
];

const LANGUAGES = {
  json: jsonLanguage,
  template: [templateLanguage, directionPerLine],
  text: directionPerLine,
};

// Tab is left unbound, so that it moves on to the next control. Mod-Enter is the pages' key for submitting.
const KEYS = [...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'), ...historyKeymap];

const settings = new Compartment();
const fromProps = Annotation.define<true>();

export function CodeEditor(props: CodeEditorProps) {
  const {
    label,
    value,
    onChange,
    language,
    variables = [],
    placeholder,
    minLines = 3,
    readOnly = false,
  } = props;
  const { className, id, 'aria-describedby': describedBy, 'aria-invalid': invalid } = props;
  const frame = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const report = useEffectEvent((text: string) => onChange?.(text));
  // A caller makes a new array on each render, and reconfiguring would close the list of completions.
  const names = variables.join('\n');

  useLayoutEffect(() => {
    const view = new EditorView({
      parent: frame.current ?? undefined,
      extensions: [
        editorTheme,
        EditorView.lineWrapping,
        history(),
        keymap.of(KEYS),
        settings.of([]),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          if (docChanged && !transactions.some((each) => each.annotation(fromProps)))
            report(state.doc.toString());
        }),
      ],
    });
    editor.current = view;
    return () => view.destroy();
  }, []);

  useLayoutEffect(() => {
    editor.current?.dispatch({
      effects: settings.reconfigure([
        LANGUAGES[language],
        knownVariables.of(names ? names.split('\n') : []),
        placeholder ? showPlaceholder(placeholder) : [],
        EditorState.readOnly.of(readOnly),
        EditorView.contentAttributes.of({
          'aria-label': label,
          'aria-invalid': String(Boolean(invalid)),
          tabindex: '0',
          ...(id && { id }),
          ...(describedBy && { 'aria-describedby': describedBy }),
        }),
      ]),
    });
  }, [language, names, placeholder, readOnly, label, invalid, id, describedBy]);

  useLayoutEffect(() => {
    const view = editor.current;
    if (!view || view.state.doc.eq(view.state.toText(value))) return;
    view.dispatch({
      changes: { from: 0, to: view.state.doc.length, insert: value },
      annotations: [fromProps.of(true), Transaction.addToHistory.of(false)],
    });
  }, [value]);

  // A browser moves focus from a label only to its own form controls.
  useEffect(() => {
    const fieldLabel = id ? document.querySelector(`label[for="${CSS.escape(id)}"]`) : null;
    const focus = () => editor.current?.focus();
    fieldLabel?.addEventListener('click', focus);
    return () => fieldLabel?.removeEventListener('click', focus);
  }, [id]);

  return (
    <div
      ref={frame}
      style={{ minHeight: `calc(${minLines}lh + 1rem + 2px)` }}
      className={cn(
        'flex max-h-[70dvh] min-w-0 rounded-md border font-mono pointer-coarse:text-[1rem] text-xs leading-5',
        'outline-accent -outline-offset-1 [font-variant-ligatures:none] focus-within:outline-2',
        readOnly ? 'bg-subtle' : 'bg-surface',
        invalid ? 'border-danger' : 'border-line-strong',
        className,
      )}
    />
  );
}
