import { promptHref } from '@/components/shell/hrefs';
import { Link } from '@/components/ui/link';
import type { Alert } from '@/lib/health/alerts/alert';

/** The release that a drift alert is about. An outage has none. */
export function releaseOf({ subject, version, environment }: Alert) {
  const [agent, variant] = subject.split('/');
  return agent && variant && version && environment ? { agent, variant, version, environment } : undefined;
}

export function AlertTitle({ alert }: { alert: Alert }) {
  const release = releaseOf(alert);
  if (!release) return <>Provider outage: {alert.subject}</>;
  const { version, environment } = release;
  return (
    <>
      Drift:{' '}
      <Link
        href={promptHref(release, { tab: 'health', version, environment })}
        className="underline underline-offset-2"
      >
        {alert.subject} {version}
      </Link>{' '}
      in {environment}
    </>
  );
}
