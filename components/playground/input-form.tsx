'use client';

import { Braces, TextCursorInput } from 'lucide-react';
import { useEffect, useEffectEvent, useState } from 'react';
import { withMember } from '@/components/code/json-values';
import { Button } from '@/components/ui/button';
import { cn } from '@/components/ui/cn';
import { isJsonObject, type JsonObject, type JsonSchema } from '@/lib/contracts/json-schema';
import { describeProblems, type Problem } from '@/lib/errors/app-error';
import { inputFieldsOf, problemWith } from './input-fields';
import { JsonField } from './json-field';
import { VariableField } from './variable-field';

interface InputFormProps {
  schema: JsonSchema;
  value: JsonObject;
  onChange: (value: JsonObject) => void;
  /** Each shows at the variable that it names. */
  problems?: Problem[];
  /** Gets a reason not to submit while some typed text is not a value yet, and undefined afterwards. */
  onObstacle?: (reason: string | undefined) => void;
}

/** A form for any input schema. */
export function InputForm({ schema, value, onChange, problems = [], onObstacle }: InputFormProps) {
  const [asJson, setAsJson] = useState(false);
  const [unreadableFields, setUnreadableFields] = useState(0);
  const onUnreadable = (unreadable: boolean) => setUnreadableFields((count) => count + (unreadable ? 1 : -1));
  const obstacle = unreadableFields > 0 ? 'Correct the marked input first.' : undefined;
  const report = useEffectEvent((reason: string | undefined) => onObstacle?.(reason));
  useEffect(() => report(obstacle), [obstacle]);

  const fields = inputFieldsOf(schema);
  const strays = Object.keys(value).filter((name) => !fields.some((field) => field.name === name));

  return (
    <div className="@container wrap-anywhere flex flex-col gap-3">
      <Button
        variant="ghost"
        size="sm"
        className="-mb-3 h-6 self-end"
        disabledReason={obstacle}
        onClick={() => setAsJson(!asJson)}
      >
        {asJson ? <TextCursorInput /> : <Braces />}
        {asJson ? 'Edit as a form' : 'Edit as JSON'}
      </Button>
      {asJson ? (
        <JsonField
          label="Input as JSON"
          accepts="object"
          error={describeProblems(problems) || undefined}
          value={value}
          onChange={(next) => isJsonObject(next) && onChange(next)}
          onUnreadable={onUnreadable}
        />
      ) : (
        <div className="grid @sm:grid-cols-2 grid-cols-1 gap-3">
          {fields.length === 0 && <p className="text-muted">This prompt has no variables.</p>}
          {fields.map((field) => (
            <div key={field.name} className={cn(['text', 'json'].includes(field.kind) && 'col-span-full')}>
              <VariableField
                field={field}
                error={problemWith(field.name, problems)}
                value={Object.hasOwn(value, field.name) ? value[field.name] : undefined}
                onChange={(next) => onChange(withMember(value, field.name, next))}
                onUnreadable={onUnreadable}
              />
            </div>
          ))}
          {strays.map((name) => (
            <p
              key={name}
              className="col-span-full flex items-center justify-between gap-2 text-warning text-xs"
            >
              <span>
                The input has <code>{name}</code>, which is not a variable of this prompt.
              </span>
              <Button
                size="sm"
                aria-label={`Remove ${name}`}
                onClick={() => onChange(withMember(value, name, undefined))}
              >
                Remove
              </Button>
            </p>
          ))}
        </div>
      )}
    </div>
  );
}
