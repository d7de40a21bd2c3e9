'use client';

import { useState } from 'react';
import { Batched } from '@/components/ui/batched';
import { cn } from '@/components/ui/cn';
import { countCharacters } from '@/lib/text/count';
import { counted } from '@/lib/text/counted';
import { revealBlanks } from './blanks';
import type { Line } from './diff-text';
import { foldCharacters } from './fold';

// A box, because a line through or under a Chinese character reads as one more stroke.
const MARK = 'rounded-xs box-decoration-clone font-semibold no-underline ring-1';

const KINDS = {
  same: { sign: '', spoken: '', row: '', signStyle: '' },
  removed: { sign: '−', spoken: 'Removed:', row: 'bg-danger-soft', signStyle: 'text-danger' },
  added: { sign: '+', spoken: 'Added:', row: 'bg-success-soft', signStyle: 'text-success' },
};

export function Removed({ children }: { children: string }) {
  return <del className={cn(MARK, 'bg-danger/15 ring-danger/50')}>{children}</del>;
}

export function Added({ children }: { children: string }) {
  return <ins className={cn(MARK, 'bg-success/15 ring-success/50')}>{children}</ins>;
}

function Unchanged({ text }: { text: string }) {
  const [open, setOpen] = useState(false);
  const parts = open ? null : foldCharacters(text);
  if (!parts) return text;
  const [start, middle, end] = parts;
  return (
    <>
      {start}
      <button
        type="button"
        className="mx-1 cursor-pointer rounded bg-accent-soft px-1.5 font-sans text-accent hover:underline"
        onClick={() => setOpen(true)}
      >
        Show {counted(countCharacters(middle), 'unchanged character')}
      </button>
      {end}
    </>
  );
}

export function DiffLine({ line }: { line: Line }) {
  const { sign, spoken, row, signStyle } = KINDS[line.kind];
  const Mark = line.kind === 'added' ? Added : Removed;
  return (
    <div className={cn('flex min-h-5 pr-3', row)}>
      <span aria-hidden className="flex shrink-0 select-none text-right text-muted *:w-10 max-sm:hidden">
        <span>{line.before}</span>
        <span>{line.after}</span>
      </span>
      <span className={cn('relative w-7 shrink-0 select-none text-center font-semibold', signStyle)}>
        <span aria-hidden>{sign}</span>
        <span className="sr-only">{spoken}</span>
      </span>
      <div className="user-text min-w-0 flex-1 whitespace-pre-wrap">
        <Batched items={line.spans} size={1000} noun="changes in this line">
          {({ text, changed }) => {
            if (changed) return <Mark>{revealBlanks(text)}</Mark>;
            return line.whole ? revealBlanks(text) : <Unchanged text={text} />;
          }}
        </Batched>
      </div>
    </div>
  );
}
