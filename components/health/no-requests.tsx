'use client';

import { Activity } from 'lucide-react';
import { withQuery } from '@/components/api/use-api';
import { promptHref } from '@/components/shell/hrefs';
import { Button } from '@/components/ui/button';
import { buttonStyles } from '@/components/ui/button-styles';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Link } from '@/components/ui/link';
import { TEXT_LINK } from '@/components/ui/text-link';
import type { PromptId } from '@/lib/library/reference';
import { SUMMARIZER_PROMPT } from '@/lib/summarizer/summary';
import { useFilters } from './filters';

const FIRST_STEPS = {
  production: {
    description:
      "Each call to /run, /validate or /summarize shows here within seconds, without its content. A prompt's Call tab has a request that is ready to paste.",
    action: 'Send a first request',
    tab: 'call',
  },
  test: {
    description: "Test runs are counted here, apart from applications. Run a change's tests to see some.",
    action: 'Open the changes',
    tab: undefined,
  },
  playground: {
    description:
      "What people run from a prompt's Try tab or the editor is counted here, apart from applications.",
    action: 'Try a prompt',
    tab: 'try',
  },
};

export function NoRequests({ prompt }: { prompt?: PromptId }) {
  const { filters, controls } = useFilters();
  const { description, action, tab } = FIRST_STEPS[filters.traffic];
  const where = filters.environment && ` to ${filters.environment}`;
  const when = controls.range.options[filters.range].toLowerCase();
  return (
    <Card title="Requests">
      <EmptyState icon={Activity} title={`No requests${where} in the ${when}`} description={description}>
        <div className="flex flex-wrap justify-center gap-2">
          <Link
            href={tab ? promptHref(prompt ?? SUMMARIZER_PROMPT, { tab }) : '/changes'}
            className={buttonStyles({ variant: 'primary' })}
          >
            {action}
          </Link>
          {filters.range !== '1y' && (
            <Button onClick={() => controls.range.onValueChange('1y')}>Look back a year</Button>
          )}
        </div>
        {!prompt && filters.traffic === 'production' && (
          <p className="text-muted">
            No application yet?{' '}
            <Link href={withQuery('/', { environment: filters.environment })} className={TEXT_LINK}>
              Summarize an article
            </Link>
            , which needs no token.
          </p>
        )}
      </EmptyState>
    </Card>
  );
}
