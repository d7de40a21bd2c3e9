import { Callout } from '@/components/ui/callout';
import { Time } from '@/components/ui/time';
import type { CaptureState } from '@/lib/health/capture/capture';
import type { PromptId } from '@/lib/library/reference';
import { CaptureRow } from './capture-row';

interface CaptureListProps {
  prompt: PromptId;
  state: CaptureState;
  expires: string;
}

export function CaptureList({ prompt, state, expires }: CaptureListProps) {
  const { captures, max_captures, started_by } = state;
  return (
    <>
      <div className="flex flex-col gap-2 px-4 py-3 text-muted">
        <p className="wrap-anywhere">
          Turned on by {started_by}. Capture stops and everything here is deleted <Time value={expires} />.
        </p>
        {captures.length > 0 && (
          <p>
            Each read is audited. A test case expects the status <code>ok</code>, and its input stays in the
            suite and its history for every member to read.
          </p>
        )}
        {captures.length >= max_captures && (
          <Callout tone="warning" title={`The limit of ${max_captures} captures is reached.`}>
            Delete some to make room for newer failures.
          </Callout>
        )}
      </div>
      {captures.length === 0 ? (
        <p className="border-t px-4 py-6 text-center text-muted">
          No failure yet. An application’s next output that breaks the contract appears here.
        </p>
      ) : (
        <ul aria-label="Captures">
          {captures.map((capture) => (
            <CaptureRow key={capture.id} prompt={prompt} capture={capture} />
          ))}
        </ul>
      )}
    </>
  );
}
