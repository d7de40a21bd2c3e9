import { Check, CircleAlert, CloudOff, LoaderCircle } from 'lucide-react';
import { cn } from '@/components/ui/cn';
import { labelsOf } from './saving/form';
import type { OpenDraft } from './saving/use-draft';

function describe({ failure, unsaved, held, readOnly }: OpenDraft) {
  const alarm = (text: string, Icon = CircleAlert) => ({ text, Icon, alarming: true });
  if (unsaved.length === 0) return readOnly ? undefined : { text: 'Saved', Icon: Check, alarming: false };
  if (readOnly) return alarm(`Not saved: ${labelsOf(unsaved)}`);
  if (failure) return alarm('Not saved yet', CloudOff);
  if (held.length === unsaved.length) return alarm(`Not saved: ${labelsOf(held)}`);
  return { text: 'Saving…', Icon: LoaderCircle, alarming: false };
}

export function SaveState({ draft }: { draft: OpenDraft }) {
  const state = describe(draft);
  if (!state) return null;
  const { text, Icon, alarming } = state;
  return (
    <p
      role="status"
      aria-label="Save state"
      className={cn('flex items-center gap-1.5 px-1 text-xs', alarming ? 'text-danger' : 'text-muted')}
    >
      <Icon className={cn('size-3.5', Icon === LoaderCircle && 'motion-safe:animate-spin')} />
      {text}
    </p>
  );
}
