import { useMutation } from '@tanstack/react-query';
import { Check, ChevronDown, ChevronRight, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { callApi } from '@/components/api/browser';
import { ErrorNotice } from '@/components/api/error-notice';
import { KEEPS_CACHE } from '@/components/api/query-client';
import { LEVEL_NAMES } from '@/components/health/words';
import { promptHref } from '@/components/shell/hrefs';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { buttonStyles } from '@/components/ui/button-styles';
import { Link } from '@/components/ui/link';
import { Skeleton } from '@/components/ui/skeleton';
import { Time } from '@/components/ui/time';
import type { Capture, CaptureFacts } from '@/lib/health/capture/capture';
import type { PromptId } from '@/lib/library/reference';
import { CaptureContent } from './capture-content';

export function CaptureRow({ prompt, capture }: { prompt: PromptId; capture: CaptureFacts }) {
  const path = `/captures/${capture.id}`;
  const [open, setOpen] = useState(false);
  // Not a query, which would be fetched again, and audited again, after every write and change of focus.
  const read = useMutation({ mutationFn: () => callApi<Capture>(path), meta: KEEPS_CACHE, gcTime: 0 });
  const add = useMutation({ mutationFn: () => callApi(`${path}/test-case`, { method: 'POST' }) });
  const remove = useMutation({ mutationFn: () => callApi(path, { method: 'DELETE' }) });
  const busy = add.isPending || remove.isPending ? 'Working…' : undefined;
  const error = remove.error ?? add.error ?? read.error;

  function toggle() {
    if (!open && !read.data && !read.isPending) read.mutate();
    setOpen(!open);
  }

  return (
    <li className="flex flex-col gap-3 border-t px-4 py-2">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
        <Button variant="ghost" size="sm" className="-ml-2 text-ink" aria-expanded={open} onClick={toggle}>
          {open ? <ChevronDown /> : <ChevronRight />} Capture {capture.id}
        </Button>
        <Badge tone="danger">{LEVEL_NAMES[capture.failed_level]}</Badge>
        {capture.status === 'ok' && <Badge>A later attempt passed</Badge>}
        <span className="wrap-anywhere text-muted text-xs">
          {capture.version} in {capture.environment}, <Time value={capture.at} />
        </span>
        <div className="ml-auto flex items-center gap-1">
          {capture.in_suite ? (
            <Link
              href={promptHref(prompt, { tab: 'tests' })}
              className={buttonStyles({ variant: 'ghost', size: 'sm' })}
            >
              <Check /> In the suite
            </Link>
          ) : (
            <Button
              size="sm"
              disabledReason={capture.has_input ? busy : 'No input was kept with this capture.'}
              onClick={() => add.mutate()}
            >
              Add as test case
            </Button>
          )}
          <Button
            variant="ghost"
            size="sm"
            aria-label={`Delete capture ${capture.id}`}
            disabledReason={busy}
            onClick={() => remove.mutate()}
          >
            <Trash2 />
          </Button>
        </div>
      </div>
      <ErrorNotice error={error} />
      {open && read.isPending && <Skeleton className="mb-2 w-2/3" />}
      {open && read.data && <CaptureContent capture={read.data} />}
    </li>
  );
}
