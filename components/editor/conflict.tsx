import { useMemo } from 'react';
import { diffWords } from '@/components/diff/diff-words';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { CodeBlock } from '@/components/ui/code-block';
import { type FieldName, type Form, LABELS } from './saving/form';
import type { OpenDraft } from './saving/use-draft';

const DIFF_TIMEOUT_MS = 100;

function textOf(value: Form[FieldName]): string {
  if (typeof value === 'string') return value;
  if (!Array.isArray(value)) return `${value.name || 'Free text'}\n${value.text ?? ''}`;
  return value.map(({ user, assistant }) => `User: ${user}\nAssistant: ${assistant}`).join('\n\n');
}

/** Both texts of a field that two people edited, to choose between. */
export function Conflict({ draft, field, by }: { draft: OpenDraft; field: FieldName; by: string }) {
  const label = LABELS[field];
  const theirs = textOf(draft.saved[field]);
  const mine = textOf(draft.form[field]);
  const pieces = useMemo(
    () =>
      diffWords(theirs, mine, Date.now() + DIFF_TIMEOUT_MS) ?? [{ same: true, before: theirs, after: mine }],
    [theirs, mine],
  );
  const sides = [
    { whose: 'theirs', title: `Saved by ${by}`, action: 'Use theirs', side: 'before' },
    { whose: 'mine', title: 'Yours, not saved', action: 'Keep mine', side: 'after' },
  ] as const;

  return (
    <Card title={`Conflict: ${label}`} className="border-warning">
      <p role="alert" className="wrap-anywhere px-4 pt-3 text-muted">
        {by} saved this field while you were editing it. Choose one. To combine them, edit the field, then
        keep yours.
      </p>
      <div className="grid gap-4 px-4 py-3 md:grid-cols-2">
        {sides.map(({ whose, title, action, side }) => (
          <div key={whose} className="flex min-w-0 flex-col gap-1.5">
            <div className="flex items-center justify-between gap-2">
              <h3 className="truncate font-medium text-xs">{title}</h3>
              <Button size="sm" onClick={() => draft.saver.choose(field, whose)}>
                {action}
              </Button>
            </div>
            <CodeBlock label={`${label}: ${whose}`} className="max-h-56 grow">
              {pieces.map((piece, index) =>
                piece.same ? (
                  piece[side]
                ) : (
                  // biome-ignore lint/suspicious/noArrayIndexKey: a piece has no identity but its place.
                  <mark key={index} className="rounded-xs bg-highlight text-ink">
                    {piece[side]}
                  </mark>
                ),
              )}
            </CodeBlock>
          </div>
        ))}
      </div>
    </Card>
  );
}
