import { useState } from 'react';
import { ErrorNotice } from '@/components/api/error-notice';
import { CodeEditor } from '@/components/code/code-editor';
import { parseJsonText } from '@/components/code/parse-json-text';
import { Callout } from '@/components/ui/callout';
import { Card } from '@/components/ui/card';
import { cn } from '@/components/ui/cn';
import { Field } from '@/components/ui/field';
import type { JsonSchema } from '@/lib/contracts/json-schema';
import { ProblemList } from './problem-list';
import { useSchemaCheck } from './use-schema-check';

/** Judges a value as it is typed. `schema` is undefined while the one being written cannot be read. */
export function ValueTrial({ schema }: { schema: JsonSchema | undefined }) {
  const [text, setText] = useState('');
  const parsed = text.trim() === '' ? undefined : parseJsonText(text);
  const tried = parsed && 'value' in parsed ? parsed : undefined;
  const { check, error, behind } = useSchemaCheck(schema && tried && { schema, value: tried.value });
  const verdict = check?.verdict;

  return (
    <Card title="Try a value">
      <div className="p-4">
        <Field
          label="Value"
          hint="Any JSON. It is checked as you type, and never stored."
          error={parsed && 'error' in parsed ? parsed.error : undefined}
        >
          {(control) => (
            <CodeEditor
              {...control}
              label="Value"
              language="json"
              minLines={6}
              value={text}
              onChange={setText}
            />
          )}
        </Field>
        <div role="status" aria-busy={behind} className={cn('not-empty:mt-3', behind && 'grayscale')}>
          {tried && (!schema || verdict === null) && <Callout>Fix the schema to try this value.</Callout>}
          {tried && schema && !check && !error && <Callout>Checking…</Callout>}
          {verdict?.valid && (
            <Callout tone="success" title="Valid.">
              The value meets the schema.
            </Callout>
          )}
          {verdict?.valid === false && <ProblemList title="Not valid." problems={verdict.errors} />}
          <ErrorNotice error={error} />
        </div>
      </div>
    </Card>
  );
}
