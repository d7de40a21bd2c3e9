import { CopyButton } from '@/components/ui/copy';
import type { JsonObject } from '@/lib/contracts/json-schema';
import type { Run } from '@/lib/engine/engine';
import { SaveCaseButton } from './save-case-button';

export function ResultActions({ input, answer }: { input: JsonObject; answer: Run }) {
  return (
    <>
      <SaveCaseButton input={input} answer={answer} />
      <CopyButton label="Copy the envelope" text={JSON.stringify(answer.envelope, null, 2)}>
        Copy
      </CopyButton>
    </>
  );
}
