'use client';

import { UnfoldVertical } from 'lucide-react';
import { useMemo, useState } from 'react';
import { Badge } from '@/components/ui/badge';
import { Batched } from '@/components/ui/batched';
import { Card } from '@/components/ui/card';
import { formatNumber } from '@/components/ui/format';
import { counted } from '@/lib/text/counted';
import { DiffLine } from './diff-line';
import { diffText, type Line } from './diff-text';
import { foldLines } from './fold';

const LINES_AT_ONCE = 300;

function Fold({ lines }: { lines: Line[] }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button
        type="button"
        aria-expanded={open}
        className="flex h-7 w-full cursor-pointer items-center gap-2 bg-subtle px-4 font-sans text-muted hover:text-ink focus-visible:-outline-offset-2"
        onClick={() => setOpen(!open)}
      >
        <UnfoldVertical className="size-3.5" />
        {open ? 'Hide' : 'Show'} {counted(lines.length, 'unchanged line')}
      </button>
      {open && (
        <Batched items={lines} size={LINES_AT_ONCE} noun="unchanged lines">
          {(line) => <DiffLine line={line} />}
        </Batched>
      )}
    </>
  );
}

const withoutSpace = (text: string) => text.replace(/\s+/g, '');

export function TextDiff({ title, before, after }: { title: string; before: string; after: string }) {
  const { rows, coarse, added, removed, spaceOnly } = useMemo(() => {
    const { lines, coarse } = diffText(before, after);
    const count = (kind: Line['kind']) => lines.filter((line) => line.kind === kind).length;
    const spaceOnly = withoutSpace(before) === withoutSpace(after);
    return { rows: foldLines(lines), coarse, added: count('added'), removed: count('removed'), spaceOnly };
  }, [before, after]);

  return (
    <Card
      title={title}
      className="overflow-hidden"
      badge={spaceOnly && <Badge>White space only</Badge>}
      actions={
        <span className="pr-2 text-muted text-xs">
          {counted(added, 'line')} added, {formatNumber(removed)} removed
        </span>
      }
    >
      {coarse && (
        <p className="border-b px-4 py-2 text-muted text-xs">
          Some lines differ too much to compare word by word, and are shown as replaced whole.
        </p>
      )}
      <div className="font-mono text-xs leading-5 [font-variant-ligatures:none]">
        <Batched items={rows} size={LINES_AT_ONCE} noun="lines">
          {(row) => (Array.isArray(row) ? <Fold lines={row} /> : <DiffLine line={row} />)}
        </Batched>
      </div>
    </Card>
  );
}
