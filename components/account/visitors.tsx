import { useMutation } from '@tanstack/react-query';
import { callApi } from '@/components/api/browser';
import { ErrorNotice } from '@/components/api/error-notice';
import { Loaded } from '@/components/api/loaded';
import { useApi } from '@/components/api/use-api';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';

export function Visitors() {
  const query = useApi<{ models: boolean }>('/visitor-access');
  const write = useMutation({
    mutationFn: (models: boolean) => callApi('/visitor-access', { method: 'PUT', body: { models } }),
  });
  return (
    <Loaded query={query}>
      {({ models }) => (
        <Card
          title="Models for visitors"
          badge={<Badge tone={models ? 'warning' : 'neutral'}>{models ? 'Open' : 'Closed'}</Badge>}
          className="max-w-xl"
        >
          <div className="flex flex-col items-start gap-3 p-4">
            <p>
              People who have not signed in can use the summarizer and nothing else.{' '}
              {models ? 'They get the model tiers.' : 'They get the offline engine, which costs nothing.'}
            </p>
            <p className="text-muted">
              While models are open, anyone who can reach this server can spend your provider's credit, held
              back only by a rate limit for each address.
            </p>
            <ErrorNotice error={write.error} />
            <Button
              disabledReason={write.isPending ? 'Working…' : undefined}
              onClick={() => write.mutate(!models)}
            >
              {models ? 'Close models to visitors' : 'Open models to visitors'}
            </Button>
          </div>
        </Card>
      )}
    </Loaded>
  );
}
