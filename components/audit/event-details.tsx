import { Button } from '@/components/ui/button';
import { CopyableValue } from '@/components/ui/copy';
import type { Fold } from './fold-edits';
import { useAuditFilter } from './use-audit-filter';

export function EventDetails({ fold }: { fold: Fold }) {
  const { actor, subject } = useAuditFilter().fields;
  return (
    <div className="wrap-anywhere mr-2 mb-2 ml-6 flex flex-col gap-2 rounded-md bg-subtle p-3 text-xs">
      {fold.map(({ sequence, action, at, details, hash }) => (
        <div key={sequence}>
          <p className="text-muted">
            Event {sequence} · {action} · {at}
          </p>
          {Object.keys(details).length > 0 && <code className="block">{JSON.stringify(details)}</code>}
          <CopyableValue name="hash" value={hash} />
        </div>
      ))}
      <div className="flex flex-wrap gap-2">
        <Button size="sm" onClick={() => actor[1](fold[0].actor)}>
          Only this actor
        </Button>
        <Button size="sm" onClick={() => subject[1](fold[0].subject)}>
          Only this subject
        </Button>
      </div>
    </div>
  );
}
