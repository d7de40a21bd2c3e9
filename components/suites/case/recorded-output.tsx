import { useModels } from '@/components/providers/use-models';
import { Button } from '@/components/ui/button';
import { Textarea } from '@/components/ui/controls';
import { Field } from '@/components/ui/field';

interface RecordedOutputProps {
  value: unknown;
  offered: string | undefined;
  onChange: (value: string | undefined) => void;
}

export function RecordedOutput({ value, offered, onChange }: RecordedOutputProps) {
  const noModel = useModels()?.length === 0;
  const text = typeof value === 'string' ? value : (JSON.stringify(value, null, 2) ?? '');
  return (
    <>
      <Field
        label="Recorded output"
        hint={
          noModel
            ? 'What a model answered, or should. No model is configured, so only a prompt with an offline engine can be tested without this.'
            : 'Optional. A run with recorded evidence judges this and calls no model. Other runs ignore it.'
        }
      >
        {(control) => (
          <Textarea
            {...control}
            rows={3}
            autoComplete="off"
            className="field-sizing-content max-h-56 min-h-16 font-mono text-xs"
            value={text}
            onChange={({ target }) => onChange(target.value || undefined)}
          />
        )}
      </Field>
      {offered && (
        <Button
          size="sm"
          className="self-start"
          onClick={() => onChange(text === offered ? undefined : offered)}
        >
          {text === offered ? 'Leave the output out' : "Record this run's output"}
        </Button>
      )}
    </>
  );
}
