import { useEffect, useEffectEvent, useState } from 'react';
import { CodeEditor } from '@/components/code/code-editor';
import { parseJsonText } from '@/components/code/parse-json-text';
import { Input } from '@/components/ui/controls';
import { Field } from '@/components/ui/field';
import { isJsonObject } from '@/lib/contracts/json-schema';

interface JsonFieldProps {
  label: string;
  hint?: string;
  error?: string;
  accepts: 'any' | 'object' | 'number';
  /** Undefined is a blank field. */
  value: unknown;
  onChange: (value: unknown) => void;
  /** Told when the text stops or starts being a value. */
  onUnreadable: (unreadable: boolean) => void;
}

function read(text: string, accepts: JsonFieldProps['accepts']): { value: unknown } | { error: string } {
  if (text.trim() === '') return { value: accepts === 'object' ? {} : undefined };
  if (accepts === 'number') {
    return Number.isFinite(Number(text))
      ? { value: Number(text) }
      : { error: 'Write a number, such as 12.5.' };
  }
  const parsed = parseJsonText(text);
  if (accepts === 'any' || 'error' in parsed || isJsonObject(parsed.value)) return parsed;
  return { error: 'Write an object with a value for each variable.' };
}

/** A value edited as text. The text stays as typed, and the value follows whenever the text is one. */
export function JsonField({ label, hint, error, accepts, value, onChange, onUnreadable }: JsonFieldProps) {
  const format = (shown: unknown) => JSON.stringify(shown, null, 2) ?? '';
  const [typed, setTyped] = useState<{ text: string; standsFor: string }>();
  const text = typed?.standsFor === format(value) ? typed.text : format(value);
  const parsed = read(text, accepts);
  const fault = 'error' in parsed ? parsed.error : undefined;

  const unreadable = Boolean(fault);
  const report = useEffectEvent(onUnreadable);
  useEffect(() => {
    if (!unreadable) return;
    report(true);
    return () => report(false);
  }, [unreadable]);

  function type(next: string) {
    const result = read(next, accepts);
    setTyped({ text: next, standsFor: format('value' in result ? result.value : value) });
    if ('value' in result) onChange(result.value);
  }

  return (
    <Field label={label} hint={hint} error={fault ?? error}>
      {(control) =>
        accepts === 'number' ? (
          <Input
            {...control}
            autoComplete="off"
            value={text}
            onChange={(event) => type(event.target.value)}
          />
        ) : (
          <CodeEditor
            {...control}
            label={label}
            language="json"
            placeholder="JSON"
            value={text}
            onChange={type}
          />
        )
      }
    </Field>
  );
}
