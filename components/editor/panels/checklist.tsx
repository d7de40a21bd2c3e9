import { CircleCheck, TriangleAlert } from 'lucide-react';
import type { Inspection } from '@/lib/gate/authoring/inspect-draft';

export function Checklist({ checklist }: { checklist: Inspection['checklist'] }) {
  return (
    <>
      <ul className="flex flex-col gap-2.5">
        {checklist.map(({ id, title, advice }) => (
          <li key={id} className="flex gap-2">
            {advice ? (
              <TriangleAlert role="img" aria-label="Not met" className="mt-0.5 text-warning" />
            ) : (
              <CircleCheck role="img" aria-label="Met" className="mt-0.5 text-success" />
            )}
            <div className="wrap-anywhere">
              <p className={advice ? 'font-medium' : undefined}>{title}</p>
              {advice && <p className="text-muted">{advice}</p>}
            </div>
          </li>
        ))}
      </ul>
      <p className="text-muted text-xs">This is advice: none of it blocks a release.</p>
    </>
  );
}
