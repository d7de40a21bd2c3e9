import { CopyButton } from '@/components/ui/copy';
import type { Run } from '@/lib/engine/engine';

export function ResultActions({ answer }: { answer: Run }) {
  return (
    <CopyButton label="Copy the envelope" text={JSON.stringify(answer.envelope, null, 2)}>
      Copy
    </CopyButton>
  );
}
