import type { Entry } from '@/components/library/version-events';
import type { Environment } from '@/lib/library/environments';
import type { PromptId } from '@/lib/library/reference';
import { DeprecateButton } from './deprecate-button';
import { NEXT_ENVIRONMENT } from './next-environment';
import { PromoteButton } from './promote-button';

/** What can be done with any version in the history, the latest or not. */
export function VersionActions({ prompt: { agent, variant }, entry }: { prompt: PromptId; entry: Entry }) {
  if (entry.deprecated) return null;
  const target = { agent, variant, version: entry.version };
  const isLiveIn = (name: Environment) =>
    entry.releases.some(({ environment, rolled_back }) => environment === name && !rolled_back);
  const from = (['dev', 'staging'] as const).find(
    (name) => isLiveIn(name) && !isLiveIn(NEXT_ENVIRONMENT[name]),
  );
  return (
    <>
      {from && <PromoteButton {...target} from={from} look={{ variant: 'ghost', size: 'sm' }} />}
      <DeprecateButton {...target} />
    </>
  );
}
