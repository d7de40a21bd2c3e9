import type { ReactNode } from 'react';
import { OUTCOMES } from '@/components/envelope/attempts';
import { formatCost, formatDuration } from '@/components/envelope/format';
import { promptHref } from '@/components/shell/hrefs';
import { Badge } from '@/components/ui/badge';
import { CopyableValue } from '@/components/ui/copy';
import { formatNumber } from '@/components/ui/format';
import { Link } from '@/components/ui/link';
import { TEXT_LINK } from '@/components/ui/text-link';
import { Time } from '@/components/ui/time';
import type { RequestRecord } from '@/lib/health/request-record';
import { promptName } from '@/lib/library/names';
import { FigureTable } from '../figure-table';
import { fieldName, LEVEL_NAMES, STATUS_NAMES } from '../words';

const SENDERS = { production: 'an application', test: 'a test run', playground: 'the playground' };

function describeTokens({ input, output, cached }: RequestRecord['tokens']): string {
  return `${formatNumber(input)} in${cached > 0 ? ` (${formatNumber(cached)} cached)` : ''}, ${formatNumber(output)} out`;
}

function describeRepair({ attempts }: RequestRecord): string {
  const repair = attempts.find((attempt) => attempt.repair);
  if (!repair) return 'Not tried';
  return repair.outcome === 'ok' ? 'Succeeded' : 'Failed';
}

function factsOf(record: RequestRecord): Record<string, ReactNode> {
  const { status, traffic, failed_level, failed_paths } = record;
  return {
    Id: <CopyableValue name="request id" value={record.request_id} />,
    Status: <Badge tone={status === 'ok' ? 'success' : 'danger'}>{STATUS_NAMES[status]}</Badge>,
    Sent: (
      <>
        <Time value={record.at} /> by {SENDERS[traffic]}
        {record.kind === 'validate' && ', to validate its own output'}
      </>
    ),
    Prompt: (
      <Link href={promptHref(record, { tab: 'health', traffic })} className={TEXT_LINK}>
        {promptName(record)}
      </Link>
    ),
    Version: record.version,
    Environment: record.environment ?? 'None',
    Schema: record.schema ?? 'None',
    'Failed level': failed_level ? LEVEL_NAMES[failed_level] : 'None',
    'Failed paths':
      failed_paths.length > 0 ? (
        <code className="user-text">{failed_paths.map(fieldName).join(', ')}</code>
      ) : (
        'None'
      ),
    Repair: describeRepair(record),
    Tokens: describeTokens(record.tokens),
    Cost: formatCost(record.cost_usd),
    Latency: formatDuration(record.latency_ms),
  };
}

export function RequestDetails({ record }: { record: RequestRecord }) {
  const attempts = record.attempts.map((attempt, index) => ({ ...attempt, place: `${index + 1}.` }));
  return (
    <>
      <dl className="gap-x-8 md:columns-2">
        {Object.entries(factsOf(record)).map(([term, value]) => (
          <div key={term} className="flex break-inside-avoid items-baseline gap-3 py-1">
            <dt className="w-22 shrink-0 text-muted">{term}</dt>
            <dd className="wrap-anywhere min-w-0 flex-1">{value}</dd>
          </div>
        ))}
      </dl>
      {attempts.length > 0 && (
        <FigureTable
          label="Attempts"
          className="rounded-lg border"
          rows={attempts}
          keyOf={({ place }) => place}
          columns={[
            [
              'Attempt',
              ({ place, tier, repair }) => (
                <>
                  {place} <code>{tier}</code> {repair && <Badge tone="warning">Repair</Badge>}
                </>
              ),
            ],
            [
              'Outcome',
              ({ outcome, failed_level }) => OUTCOMES[outcome] + (failed_level ? ` (${failed_level})` : ''),
            ],
            ['Tokens', ({ tokens }) => describeTokens(tokens)],
            ['Cost', ({ cost_usd }) => formatCost(cost_usd)],
            ['Latency', ({ latency_ms }) => formatDuration(latency_ms)],
          ]}
        />
      )}
      <p className="text-muted text-xs">This record holds neither the input nor the output.</p>
    </>
  );
}
