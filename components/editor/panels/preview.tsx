import { Badge } from '@/components/ui/badge';
import { Callout } from '@/components/ui/callout';
import { cn } from '@/components/ui/cn';
import { CodeBlock } from '@/components/ui/code-block';
import { CopyButton } from '@/components/ui/copy';
import { TEXT_LINK } from '@/components/ui/text-link';
import { useUrlState } from '@/components/ui/use-url-state';
import type { JsonObject } from '@/lib/contracts/json-schema';
import type { Inspection } from '@/lib/gate/authoring/inspect-draft';
import { labelsOf } from '../saving/form';
import type { OpenDraft } from '../saving/use-draft';

interface PreviewProps {
  draft: OpenDraft;
  preview: Inspection['preview'];
  input: JsonObject;
}

export function Preview({ draft, preview, input }: PreviewProps) {
  const { tier, system, messages, native_output, input_problem } = preview;
  const [, showPanel] = useUrlState('panel');
  const hasInput = Object.keys(input).length > 0;
  const request = messages.findLastIndex(({ role }) => role === 'user');
  const labelAt = (index: number, role: string) => {
    if (index < request) return `Example ${Math.floor(index / 2) + 1}: ${role}`;
    return index === request ? 'User message' : 'Assistant prefill';
  };
  const turns = [
    ...(system ? [{ label: 'System message', content: system }] : []),
    ...messages.map(({ role, content }, index) => ({ label: labelAt(index, role), content })),
  ];

  return (
    <div className="flex flex-col gap-3">
      <div className="flex flex-wrap items-center gap-1.5 text-muted text-xs">
        <p className="wrap-anywhere">
          {tier
            ? 'Exactly as sent to '
            : 'No configured model can serve this draft. A typical one would get:'}
          {tier && <code className="text-ink">{tier}</code>}
        </p>
        {native_output && <Badge tone="accent">Native structured output</Badge>}
        {request < messages.length - 1 && <Badge tone="accent">Prefill</Badge>}
        <CopyButton
          label="Copy the messages as JSON"
          text={JSON.stringify({ system, messages }, null, 2)}
          className="-my-1 ml-auto"
        >
          Copy
        </CopyButton>
      </div>
      {draft.held.length > 0 && (
        <Callout tone="warning">Shown as last saved, without your edits to: {labelsOf(draft.held)}.</Callout>
      )}
      {input_problem && (
        <Callout
          tone={hasInput ? 'warning' : 'neutral'}
          title={hasInput ? 'The input was not used.' : undefined}
        >
          {hasInput ? input_problem : 'Variables show by name until they have values.'}{' '}
          <button type="button" className={TEXT_LINK} onClick={() => showPanel('playground')}>
            {hasInput ? 'Edit the input' : 'Give an input'}
          </button>
        </Callout>
      )}
      {turns.map(({ label, content }) => (
        <div key={label} className="flex flex-col gap-1">
          <h2 className="font-medium text-xs">{label}</h2>
          {/* The contract ends the system message, so that one is never cut short. */}
          <CodeBlock label={label} className={cn(content === system && 'max-h-none')}>
            {content}
          </CodeBlock>
        </div>
      ))}
    </div>
  );
}
