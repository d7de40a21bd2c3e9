import { CircleAlert } from 'lucide-react';
import { Tabs } from '@/components/ui/tabs';
import { propertiesOf } from '@/lib/contracts/json-schema';
import { variablesOf } from '@/lib/library/template';
import type { FieldName } from '../saving/form';
import type { OpenDraft } from '../saving/use-draft';
import { Details } from './details';
import { Enforcement } from './enforcement';
import { Examples } from './examples';
import { InputSchema } from './input-schema';
import { OutputSchema } from './output-schema';
import { Templates } from './templates';

interface FieldTabsProps {
  draft: OpenDraft;
  /** Variables that the prompt's application provides. */
  supplied: string[];
  className?: string;
}

export function FieldTabs({ draft, supplied, className }: FieldTabsProps) {
  const { form, change, held } = draft;
  // From the saved draft, so that a name is not offered as its own completion while it is being typed.
  const known = [
    ...propertiesOf(change.input_schema).keys(),
    ...supplied,
    ...variablesOf(change.system, change.user_template),
  ];
  const fromCaller = variablesOf(form.system, form.user_template).filter((name) => !supplied.includes(name));

  const mark = (...fields: FieldName[]) =>
    fields.some((field) => held.includes(field)) && (
      <CircleAlert role="img" aria-label="not saved" className="size-3.5 text-danger" />
    );

  const tabs = [
    {
      id: 'prompt',
      label: 'Prompt',
      badge: mark('system', 'user_template', 'examples'),
      content: (
        <>
          <Templates draft={draft} variables={[...new Set(known)]} supplied={supplied} />
          <Examples draft={draft} />
        </>
      ),
    },
    {
      id: 'input',
      label: 'Input',
      badge: mark('input_schema'),
      content: <InputSchema draft={draft} variables={fromCaller} />,
    },
    {
      id: 'output',
      label: 'Output',
      badge: mark('output', 'enforcement'),
      content: (
        <>
          <OutputSchema draft={draft} />
          <Enforcement draft={draft} />
        </>
      ),
    },
    {
      id: 'details',
      label: 'Details',
      badge: mark('version', 'owner', 'model_target', 'token_budget', 'max_output_tokens', 'changelog'),
      content: <Details draft={draft} />,
    },
  ];
  // Kept mounted for the sake of each editor's undo history.
  return (
    <Tabs label="Draft" tabs={tabs.map((tab) => ({ ...tab, keepMounted: true }))} className={className} />
  );
}
