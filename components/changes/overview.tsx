import type { ReactNode } from 'react';
import { VersionDiff } from '@/components/diff/version-diff';
import { counted } from '@/lib/text/counted';
import { ReviewForm } from './conversation/review-form';
import { Timeline } from './conversation/timeline';
import type { Reading } from './conversation/use-reading';
import { RequiredBump } from './required-bump';
import { SuiteDiff } from './suite-diff';
import { TestSummary } from './test-summary';
import type { ChangeView } from './use-change';

function Part({ title, children }: { title: string; children: ReactNode }) {
  return (
    <section aria-label={title} className="mt-2 flex min-w-0 flex-col gap-3">
      <h2 className="font-semibold text-base">{title}</h2>
      {children}
    </section>
  );
}

/** In the order that a reviewer needs it: why, whether it works, what differs, what others said. */
export function Overview({ reading, ...view }: ChangeView & { reading: Reading }) {
  const { change, gate } = view;
  const { added, removed, size } = gate.suite;
  return (
    <>
      <section aria-label="Changelog" className="rounded-lg border bg-surface px-4 py-3 shadow-xs">
        <h2 className="text-muted text-xs">Changelog</h2>
        <p className="user-text mt-0.5 whitespace-pre-wrap text-base">{change.changelog}</p>
      </section>
      <TestSummary {...view} />
      <Part
        title={gate.base ? `Changes since ${gate.base.version}` : `The first version in ${change.target}`}
      >
        <RequiredBump bump={gate.bump} />
        <SuiteDiff side="removed" suite={gate.suite} />
        <VersionDiff before={gate.base} after={change} />
        <SuiteDiff side="added" suite={gate.suite} />
        {size > 0 && added.count + removed.count === 0 && (
          <p className="text-muted text-xs">The suite has the same {counted(size, 'case')}.</p>
        )}
      </Part>
      <Part title="Activity">
        <Timeline {...view} />
        <ReviewForm {...view} reading={reading} />
      </Part>
    </>
  );
}
