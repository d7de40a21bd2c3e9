import { useEffect, useState } from 'react';
import { StatusBadge } from '@/components/changes/status-badge';
import { promptHref } from '@/components/shell/hrefs';
import { cn } from '@/components/ui/cn';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { TEXT_LINK } from '@/components/ui/text-link';
import { Time } from '@/components/ui/time';
import { useUrlState } from '@/components/ui/use-url-state';
import type { JsonObject } from '@/lib/contracts/json-schema';
import type { Inspection } from '@/lib/gate/authoring/inspect-draft';
import type { Change } from '@/lib/gate/changes/change';
import { promptName } from '@/lib/library/names';
import { FieldTabs } from './fields/field-tabs';
import { HeaderActions } from './header-actions';
import { Notices } from './notices';
import { Panels } from './panels/panels';
import { SaveState } from './save-state';
import { useDraft } from './saving/use-draft';
import { useInspection } from './use-inspection';

const NO_INPUT = {};

interface EditorProps {
  latest: Change;
  /** The playground's input until another is typed. */
  sample: JsonObject | undefined;
  onOutdated: () => void;
}

export function Editor({ latest, sample, onOutdated }: EditorProps) {
  const draft = useDraft(latest);
  const { change } = draft;
  const [typed, setTyped] = useState<JsonObject>();
  const input = typed ?? sample ?? NO_INPUT;
  const [layout, setLayout] = useUrlState('layout');
  const wide = layout === 'wide';

  const query = useInspection(change, input);
  // A failed refresh must not take the playground, and what was typed there, off the screen.
  const [inspection, setInspection] = useState<Inspection>();
  if (query.data && query.data !== inspection) setInspection(query.data);

  const outdated = (inspection?.revision ?? 0) > change.revision;
  useEffect(() => {
    if (outdated) onOutdated();
  }, [outdated, onOutdated]);

  return (
    <>
      {/* Stays in view, because it holds the save state. */}
      <div className="top-12 z-5 -mx-1 -mt-3 bg-page px-1 pt-3 *:mb-3 lg:sticky">
        <PageHeader
          title={`${promptName(change)} ${change.version}`}
          badges={<StatusBadge standing={change.status} />}
          description={
            <>
              Change {change.id} by {change.author.name}, updated <Time value={change.updated} />
              {change.updated_by.id !== change.author.id && ` by ${change.updated_by.name}`} ·{' '}
              <Link href={promptHref(change)} className={cn(TEXT_LINK, 'whitespace-nowrap font-normal')}>
                View the prompt
              </Link>
            </>
          }
          actions={
            <>
              <SaveState draft={draft} />
              <HeaderActions draft={draft} />
            </>
          }
        />
      </div>
      <Notices draft={draft} />
      <div
        className={cn(
          'grid grid-cols-1 items-start gap-x-6 gap-y-8 lg:**:scroll-mt-32',
          !wide && 'lg:grid-cols-2',
        )}
      >
        <FieldTabs
          draft={draft}
          supplied={inspection?.supplied_variables ?? []}
          className={cn(wide && 'lg:hidden')}
        />
        <Panels
          draft={draft}
          query={query}
          inspection={inspection}
          input={input}
          onInput={setTyped}
          wide={wide}
          onWide={(next) => setLayout(next ? 'wide' : '')}
        />
      </div>
    </>
  );
}
