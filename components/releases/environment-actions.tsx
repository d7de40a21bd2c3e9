import isHigher from 'semver/functions/gt';
import { cn } from '@/components/ui/cn';
import type { Environment } from '@/lib/library/environments';
import type { PromptList } from '@/lib/library/list-prompts';
import type { PromptId } from '@/lib/library/reference';
import type { Standing } from '@/lib/library/standing';
import { NEXT_ENVIRONMENT } from './next-environment';
import { PromoteButton } from './promote-button';
import { RollbackButton } from './rollback-button';

interface EnvironmentActionsProps {
  prompt: PromptId & Standing & Partial<Pick<PromptList['prompts'][number], 'open_changes'>>;
  environment: Environment;
  className?: string;
}

/** Promote and roll back, for what an environment serves. One that only falls back to prod has neither. */
export function EnvironmentActions({ prompt, environment, className }: EnvironmentActionsProps) {
  const { agent, variant, environments, open_changes = [] } = prompt;
  const ownVersion = (name: Environment) =>
    environments[name]?.resolved_by === 'environment_latest' ? environments[name].version : undefined;

  const version = ownVersion(environment);
  if (!version) return null;
  const next = environment === 'prod' ? version : ownVersion(NEXT_ENVIRONMENT[environment]);
  const isOnItsWay =
    environment !== 'prod' &&
    open_changes.some(
      (change) => change.target === NEXT_ENVIRONMENT[environment] && change.version === version,
    );
  const release = { agent, variant, version };
  return (
    <div className={cn('flex flex-wrap items-center gap-1', className)}>
      {!isOnItsWay && (!next || isHigher(version, next)) && (
        <PromoteButton {...release} from={environment} look={{ size: 'sm' }} />
      )}
      <RollbackButton {...release} environment={environment} look={{ size: 'sm', variant: 'ghost' }} />
    </div>
  );
}
