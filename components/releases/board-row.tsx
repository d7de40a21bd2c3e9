import { type Standing, StatusBadge } from '@/components/changes/status-badge';
import { Flags } from '@/components/library/flags';
import { ServedVersion } from '@/components/library/served-version';
import { changeHref, promptHref } from '@/components/shell/hrefs';
import { Link } from '@/components/ui/link';
import { ENVIRONMENTS, type Environment } from '@/lib/library/environments';
import type { PromptList } from '@/lib/library/list-prompts';
import { promptName } from '@/lib/library/names';
import { EnvironmentActions } from './environment-actions';

const MOST_CHANGES = 3;

interface BoardRowProps {
  prompt: PromptList['prompts'][number];
  stages: Map<number, Standing | null>;
}

function Arriving({ prompt, stages, environment }: BoardRowProps & { environment: Environment }) {
  const changes = prompt.open_changes.filter(({ target }) => target === environment);
  return (
    <>
      {changes.slice(0, MOST_CHANGES).map(({ id, version }) => (
        <Link
          key={id}
          href={changeHref(id)}
          className="flex flex-wrap items-center justify-between gap-x-2 gap-y-1 rounded-md border border-line-strong border-dashed px-2 py-1 text-xs hover:bg-subtle"
        >
          <span className="wrap-anywhere">
            <span className="text-muted">#{id}</span> {environment === 'dev' ? 'Draft' : 'Promotion of'}{' '}
            <code>{version}</code>
          </span>
          <StatusBadge standing={stages.get(id) ?? 'open'} />
        </Link>
      ))}
      {changes.length > MOST_CHANGES && (
        <Link href={promptHref(prompt)} className="rounded-sm py-1 text-muted text-xs hover:underline">
          and {changes.length - MOST_CHANGES} more
        </Link>
      )}
    </>
  );
}

export function BoardRow({ prompt, stages }: BoardRowProps) {
  return (
    <article aria-label={promptName(prompt)} className="rounded-lg border bg-surface shadow-xs">
      <div className="flex min-h-9 flex-wrap items-center gap-x-2 border-b px-3 py-1">
        <h3 className="wrap-anywhere font-medium">
          <Link href={promptHref(prompt, { tab: 'history' })} className="rounded-sm hover:underline">
            {promptName(prompt)}
          </Link>
        </h3>
        <Flags flags={prompt.flags} />
        <bdi className="ml-auto max-w-48 truncate text-muted text-xs">{prompt.owner}</bdi>
      </div>
      <div className="grid grid-cols-1 max-lg:divide-y lg:grid-cols-3 lg:divide-x">
        {ENVIRONMENTS.map((environment) => (
          <fieldset
            key={environment}
            aria-label={environment}
            className="flex min-w-0 flex-col gap-1.5 px-3 py-2"
          >
            <div className="flex min-h-8 flex-wrap items-center justify-between gap-x-2 gap-y-1">
              <div className="min-w-0">
                <p className="text-muted text-xs">{environment}</p>
                <ServedVersion prompt={prompt} environment={environment} />
              </div>
              <EnvironmentActions prompt={prompt} environment={environment} />
            </div>
            <Arriving prompt={prompt} stages={stages} environment={environment} />
          </fieldset>
        ))}
      </div>
    </article>
  );
}
