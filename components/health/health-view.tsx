'use client';

import { keepPreviousData } from '@tanstack/react-query';
import { Loaded } from '@/components/api/loaded';
import { useApi, withQuery } from '@/components/api/use-api';
import type { Report } from '@/lib/health/reports/report';
import { promptName } from '@/lib/library/names';
import type { PromptId } from '@/lib/library/reference';
import { ClosedAlerts } from './alerts/closed-alerts';
import { OpenAlerts } from './alerts/open-alerts';
import { OverTime } from './charts/over-time';
import { BusiestPrompts, Versions } from './comparisons';
import { FailedFields, FailedLevels } from './failures';
import { Filters, useFilters } from './filters';
import { Headline } from './headline';
import { NoRequests } from './no-requests';
import { LIVE } from './refresh';
import { Tiers } from './tiers';

/** The health of one prompt, or of all. */
export function HealthView({ prompt }: { prompt?: PromptId }) {
  const path = prompt ? `/prompts/${promptName(prompt)}/telemetry` : '/telemetry';
  const query = useApi<Report>(withQuery(path, useFilters().filters), {
    ...LIVE,
    placeholderData: keepPreviousData,
  });
  return (
    <div className="flex flex-col gap-4">
      <OpenAlerts prompt={prompt} />
      <Filters />
      <div aria-busy={query.isPlaceholderData} className="flex flex-col gap-4 aria-busy:opacity-60">
        <Loaded query={query}>
          {(report) =>
            report.totals.requests === 0 ? (
              <NoRequests prompt={prompt} />
            ) : (
              <>
                <Headline {...report} />
                <OverTime report={report} namesPrompts={!prompt} />
                {prompt && <Versions versions={report.versions} />}
                <div className="grid gap-4 xl:grid-cols-2">
                  <FailedFields report={report} namesPrompts={!prompt} />
                  <div className="flex min-w-0 flex-col gap-4">
                    <FailedLevels {...report} />
                    <Tiers {...report} />
                  </div>
                </div>
                {!prompt && <BusiestPrompts prompts={report.prompts} />}
              </>
            )
          }
        </Loaded>
      </div>
      <ClosedAlerts prompt={prompt} />
    </div>
  );
}
