import { Badge } from '@/components/ui/badge';
import { Time } from '@/components/ui/time';
import type { Tone } from '@/components/ui/tone';
import type { TierStanding } from '@/lib/providers/describe-providers';
import type { ProviderFailure } from '@/lib/providers/provider';

type Health = TierStanding['health'];

export const FAILURE_NAMES: Record<ProviderFailure, string> = {
  auth: 'Credential or credit refused',
  rate_limit: 'Rate limited',
  timeout: 'Timed out',
  unavailable: 'Unavailable',
  rejected: 'Request rejected',
};

function verdictOf({ outage, cooling_until, last_answer, last_failures: [failure] }: Health): [Tone, string] {
  if (outage) return ['danger', 'Outage'];
  if (cooling_until) return ['warning', 'Cooling down'];
  if (failure && failure.at > (last_answer ?? '')) return ['warning', 'Last call failed'];
  return last_answer ? ['success', 'Answering'] : ['neutral', 'No call since start-up'];
}

export function TierHealth({ health }: { health: Health }) {
  const { outage, cooling_until, last_answer, last_failures } = health;
  const [tone, verdict] = verdictOf(health);
  return (
    <div className="flex min-w-0 flex-col items-start gap-0.5 text-muted text-xs">
      <Badge tone={tone}>{verdict}</Badge>
      {outage && (
        <p>
          Alert {outage.alert} opened <Time value={outage.opened} />
        </p>
      )}
      {cooling_until && <p>A last resort until {new Date(cooling_until).toLocaleTimeString()}</p>}
      {last_answer && (
        <p>
          Answered <Time value={last_answer} />
        </p>
      )}
      {last_failures.map(({ kind, at }) => (
        <p key={kind}>
          {FAILURE_NAMES[kind]} <Time value={at} />
        </p>
      ))}
    </div>
  );
}
