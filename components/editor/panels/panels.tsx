import type { UseQueryResult } from '@tanstack/react-query';
import { Maximize2, Minimize2 } from 'lucide-react';
import type { ApiError } from '@/components/api/api-error';
import { Loaded } from '@/components/api/loaded';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Tabs } from '@/components/ui/tabs';
import type { JsonObject } from '@/lib/contracts/json-schema';
import type { Inspection } from '@/lib/gate/authoring/inspect-draft';
import type { OpenDraft } from '../saving/use-draft';
import { BumpCheck } from './bump-check';
import { Checklist } from './checklist';
import { DraftPlayground } from './draft-playground';
import { Preview } from './preview';
import { TokenMeter } from './token-meter';

interface PanelsProps {
  draft: OpenDraft;
  query: UseQueryResult<Inspection, ApiError>;
  /** The last that arrived, which outlives a failure of `query`. */
  inspection: Inspection | undefined;
  input: JsonObject;
  onInput: (input: JsonObject) => void;
  wide: boolean;
  onWide: (wide: boolean) => void;
}

/** All that stands beside the fields. It describes the draft as saved. */
export function Panels({ draft, query, inspection, input, onInput, wide, onWide }: PanelsProps) {
  if (!inspection) return <Loaded query={query}>{() => null}</Loaded>;
  const { preview, checklist, bump, inputs } = inspection;
  const advice = checklist.filter((check) => check.advice).length;

  return (
    <div className="relative flex min-w-0 flex-col gap-2 rounded-lg border bg-surface p-4 pt-3 shadow-xs">
      <div className="flex items-center gap-2">
        <TokenMeter preview={preview} budget={draft.change.token_budget} />
        <Button
          variant="ghost"
          size="sm"
          aria-label={wide ? 'Show the fields' : 'Use the full width'}
          title={wide ? 'Show the fields' : 'Use the full width'}
          className="-mr-2 max-lg:hidden"
          onClick={() => onWide(!wide)}
        >
          {wide ? <Minimize2 /> : <Maximize2 />}
        </Button>
      </div>
      <BumpCheck draft={draft} bump={bump} />
      {query.error && (
        <Callout tone="warning" title="The preview and the checks are out of date.">
          {query.error.message}
        </Callout>
      )}
      <Tabs
        label="Beside the draft"
        parameter="panel"
        tabs={[
          {
            id: 'preview',
            label: 'Preview',
            content: <Preview draft={draft} preview={preview} input={input} />,
          },
          {
            id: 'playground',
            label: 'Playground',
            keepMounted: true,
            content: <DraftPlayground draft={draft} inputs={inputs} input={input} onInput={onInput} />,
          },
          {
            id: 'checklist',
            label: 'Checklist',
            badge: advice > 0 && <Badge tone="warning">{advice}</Badge>,
            content: <Checklist checklist={checklist} />,
          },
        ]}
      />
    </div>
  );
}
