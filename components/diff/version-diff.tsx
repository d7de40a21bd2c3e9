'use client';

import { Equal } from 'lucide-react';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Added, Removed } from './diff-line';
import { TextDiff } from './text-diff';
import { type Comparable, metadataOf, textPairs } from './version-parts';

interface VersionDiffProps {
  /** Null when `after` is a first version. */
  before: Comparable | null;
  after: Comparable;
}

/** All that differs between two versions, but for their numbers and changelogs, which always do. */
export function VersionDiff({ before, after }: VersionDiffProps) {
  const pairs = textPairs(before, after);
  const changed = pairs.filter((pair) => pair.before !== pair.after);
  const oldMetadata = before && metadataOf(before);
  const metadata = Object.entries(metadataOf(after)).filter(([name, value]) => value !== oldMetadata?.[name]);

  if (changed.length === 0 && metadata.length === 0) {
    return (
      <EmptyState
        icon={Equal}
        title="No differences"
        description="The text, examples, schemas and metadata are the same in both."
      />
    );
  }

  const groups = new Set(pairs.filter((pair) => pair.after).map(({ group }) => group));
  const unchanged = [...groups].filter((group) => !changed.some((pair) => pair.group === group));
  if (metadata.length === 0) unchanged.push('Metadata');
  return (
    // The key closes what was unfolded when other versions are chosen.
    <div key={`${before?.version} ${after.version}`} className="flex min-w-0 flex-col gap-4">
      {changed.map(({ title, before, after }) => (
        <TextDiff key={title} title={title} before={before} after={after} />
      ))}
      {metadata.length > 0 && (
        <Card title="Metadata">
          <dl className="grid grid-cols-[auto_1fr] gap-x-6 gap-y-2 px-4 py-3">
            {metadata.map(([name, value]) => (
              <div key={name} className="contents">
                <dt className="text-muted">{name}</dt>
                <dd className="wrap-anywhere *:px-1 *:[unicode-bidi:isolate]">
                  {oldMetadata?.[name] && (
                    <>
                      <Removed>{oldMetadata[name]}</Removed>
                      <span className="text-muted"> becomes </span>
                    </>
                  )}
                  <Added>{value}</Added>
                </dd>
              </div>
            ))}
          </dl>
        </Card>
      )}
      {unchanged.length > 0 && <p className="text-muted text-xs">Unchanged: {unchanged.join(' · ')}</p>}
    </div>
  );
}
