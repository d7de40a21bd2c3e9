import { useMutation } from '@tanstack/react-query';
import { Square } from 'lucide-react';
import { useRefusal } from '@/components/account/use-role';
import { callApi } from '@/components/api/browser';
import { ErrorNotice } from '@/components/api/error-notice';
import { Button } from '@/components/ui/button';
import { formatNumber } from '@/components/ui/format';
import type { TestRun } from '@/lib/suites/runs/test-run';
import { counted } from '@/lib/text/counted';

export function RunProgress({ run: { id, done, total } }: { run: TestRun }) {
  const forbidden = useRefusal('author', 'cancel a run');
  const cancel = useMutation({ mutationFn: () => callApi(`/test-runs/${id}/cancel`, { method: 'POST' }) });
  return (
    <div className="flex flex-col gap-2">
      <div className="flex items-center gap-3">
        <progress
          aria-label={`Progress of run ${id}`}
          value={done}
          max={total}
          className="h-1.5 min-w-0 flex-1 appearance-none overflow-hidden rounded-full bg-selected [&::-moz-progress-bar]:bg-accent-solid [&::-webkit-progress-bar]:bg-selected [&::-webkit-progress-value]:bg-accent-solid"
        />
        <span className="text-muted text-xs tabular-nums">
          {formatNumber(done)} of {counted(total, 'case')}
        </span>
        <Button
          size="sm"
          disabledReason={cancel.isPending ? 'Stopping…' : forbidden}
          onClick={() => cancel.mutate()}
        >
          <Square />
          Cancel run
        </Button>
      </div>
      <ErrorNotice error={cancel.error} />
    </div>
  );
}
