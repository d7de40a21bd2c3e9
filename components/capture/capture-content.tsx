import { LEVEL_NAMES } from '@/components/health/words';
import { ProblemList } from '@/components/schemas/problem-list';
import { CodeBlock } from '@/components/ui/code-block';
import { CopyableValue } from '@/components/ui/copy';
import type { Capture } from '@/lib/health/capture/capture';

const COLUMN = 'flex min-w-0 flex-col gap-2';
const HEADING = 'font-medium text-xs';

export function CaptureContent({ capture: { id, input, outputs, request_id } }: { capture: Capture }) {
  const numbered = outputs.map((output, index) => ({ ...output, name: `Rejected output ${index + 1}` }));
  return (
    <div className="grid gap-4 pb-2 lg:grid-cols-2">
      <div className={COLUMN}>
        <h3 className={HEADING}>Input</h3>
        {input ? (
          <CodeBlock label={`Input of capture ${id}`}>{JSON.stringify(input, null, 2)}</CodeBlock>
        ) : (
          <p className="text-muted">The request had no input, or one too large to keep.</p>
        )}
        <div>
          <CopyableValue name="request id" value={request_id} />
        </div>
      </div>
      <div className={COLUMN}>
        {numbered.map(({ name, level, problems, raw, clipped }) => (
          <div key={name} className={COLUMN}>
            <h3 className={HEADING}>
              {name} {clipped && <span className="font-normal text-muted">(only its start was kept)</span>}
            </h3>
            <CodeBlock label={`${name} of capture ${id}`}>{raw}</CodeBlock>
            <ProblemList title={`${LEVEL_NAMES[level]}.`} problems={problems} />
          </div>
        ))}
      </div>
    </div>
  );
}
