import { ExplainedBadge } from '@/components/ui/explained-badge';
import type { Environment } from '@/lib/library/environments';
import type { Standing } from '@/lib/library/standing';

export function ServedVersion({ prompt, environment }: { prompt: Standing; environment: Environment }) {
  const served = prompt.environments[environment];
  if (!served) return <span className="text-muted">None</span>;
  const version = <code className="wrap-anywhere">{served.version}</code>;
  if (served.resolved_by === 'environment_latest') return version;
  return (
    <div className="flex flex-wrap items-center gap-x-1.5 text-muted">
      {version}
      <ExplainedBadge
        explanation={`No version is current in ${environment}, so it falls back to prod's latest.`}
      >
        from prod
      </ExplainedBadge>
    </div>
  );
}
