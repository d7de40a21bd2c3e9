import { useMutation } from '@tanstack/react-query';
import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { useRefusal } from '@/components/account/use-role';
import type { ApiError } from '@/components/api/api-error';
import { callApi } from '@/components/api/browser';
import { ErrorNotice } from '@/components/api/error-notice';
import { CodeEditor } from '@/components/code/code-editor';
import { readSchema } from '@/components/code/read-schema';
import { schemaText } from '@/components/code/schema-text';
import { schemaHref } from '@/components/shell/hrefs';
import { Button } from '@/components/ui/button';
import { Card, CardFooter } from '@/components/ui/card';
import { Input } from '@/components/ui/controls';
import { Field } from '@/components/ui/field';
import { useLeaveGuard } from '@/components/ui/leave-guard';
import { PageHeader } from '@/components/ui/page-header';
import type { JsonSchema } from '@/lib/contracts/json-schema';
import { BumpCard } from './bump-card';
import { ProblemList } from './problem-list';
import { useSchemaCheck } from './use-schema-check';
import { ValueTrial } from './value-trial';

interface SchemaFormProps {
  /** The registered schema that this one follows. */
  from?: string;
  start: JsonSchema;
  suggestedName: string;
}

function nameFaultOf(error: ApiError | null): string | undefined {
  if (error?.code === 'conflict') return error.message;
  return error?.details.find(({ path }) => path === 'name')?.message;
}

export function SchemaForm({ from, start, suggestedName }: SchemaFormProps) {
  const router = useRouter();
  const refusal = useRefusal('author', 'register schemas');
  const startText = schemaText(start);
  const [name, setName] = useState(suggestedName);
  const [text, setText] = useState(startText);
  const read = readSchema(text);
  const schema = 'schema' in read ? read.schema : undefined;
  const fault = 'error' in read ? read.error : undefined;
  const { check, error, behind } = useSchemaCheck(schema && { schema, replaces: from });
  const problems = check?.problems ?? [];

  const register = useMutation<{ name: string }, ApiError>({
    mutationFn: () => callApi('/schemas', { method: 'POST', body: { name: name.trim(), schema } }),
    onSuccess: (saved) => router.push(schemaHref(saved.name)),
  });
  useLeaveGuard(text !== startText && !register.isSuccess);
  const nameFault = nameFaultOf(register.error);

  const obstacle = [
    refusal,
    (register.isPending || register.isSuccess) && 'Registering…',
    name.trim() === '' && 'Give the schema a name.',
    (fault || (problems.length > 0 && !behind)) && 'Fix the problems in the schema first.',
    from &&
      JSON.stringify(schema) === JSON.stringify(start) &&
      `It is still the same as ${from}. Edit it first.`,
  ].find((reason) => typeof reason === 'string');

  const edit = (set: (value: string) => void, value: string) => {
    set(value);
    if (register.isError) register.reset();
  };

  return (
    <>
      <PageHeader
        title={from ? `Next version of ${from}` : 'New schema'}
        description="Once registered, a schema never changes. Prompts move to it through a draft."
      />
      <div className="grid items-start gap-4 lg:grid-cols-[3fr_2fr]">
        <Card title="Definition">
          <form
            onSubmit={(event) => {
              event.preventDefault();
              register.mutate();
            }}
          >
            <div className="flex flex-col gap-3 p-4">
              <Field label="Name" hint="End it with a version, as in ticket.v1." error={nameFault}>
                {(control) => (
                  <Input
                    {...control}
                    autoComplete="off"
                    autoCapitalize="none"
                    spellCheck={false}
                    value={name}
                    onChange={(event) => edit(setName, event.target.value)}
                  />
                )}
              </Field>
              <Field
                label="JSON Schema"
                hint="2020-12 or draft-07. A model writes the fields in this order."
                error={fault}
              >
                {(control) => (
                  <CodeEditor
                    {...control}
                    label="JSON Schema"
                    language="json"
                    minLines={14}
                    className="max-h-[max(20rem,100dvh-28rem)]"
                    value={text}
                    onChange={(typed) => edit(setText, typed)}
                  />
                )}
              </Field>
              <div role="status" className="empty:-mt-3">
                {problems.length > 0 && (
                  <ProblemList title="It cannot be registered yet." problems={problems} />
                )}
              </div>
              <ErrorNotice error={nameFault || problems.length > 0 ? null : (register.error ?? error)} />
            </div>
            <CardFooter className="flex justify-end">
              <Button type="submit" variant="primary" disabledReason={obstacle}>
                Register schema
              </Button>
            </CardFooter>
          </form>
        </Card>
        <div className="flex min-w-0 flex-col gap-4">
          {from && <BumpCard from={from} bump={check?.bump} />}
          <ValueTrial schema={schema} />
        </div>
      </div>
    </>
  );
}
