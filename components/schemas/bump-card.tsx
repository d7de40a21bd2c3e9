import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import type { SchemaCheck } from '@/lib/contracts/check-schema';

const LEVELS = {
  major: { tone: 'warning', meaning: 'This can break code that reads the output.' },
  minor: { tone: 'accent', meaning: 'Code that reads the output keeps working.' },
  patch: { tone: 'neutral', meaning: 'The same values are allowed.' },
} as const;

/** The bump that a prompt would need in order to move from the schema `from` to the one being written. */
export function BumpCard({ from, bump }: { from: string; bump: SchemaCheck['bump'] | undefined }) {
  return (
    <Card
      title="Version bump"
      badge={bump && <Badge tone={LEVELS[bump.level].tone}>{bump.level.toUpperCase()}</Badge>}
    >
      <div className="wrap-anywhere flex flex-col gap-2 p-4">
        <p aria-live="polite" className="text-muted">
          {bump
            ? `A prompt that moves here from ${from} needs a ${bump.level.toUpperCase()} version. ${LEVELS[bump.level].meaning}`
            : `Once the schema can be used, it is compared with ${from} here.`}
        </p>
        {bump && bump.reasons.length > 0 && (
          <ul className="flex flex-col gap-1.5">
            {bump.reasons.map(({ level, message }) => (
              <li key={level + message} className="flex items-start gap-2">
                <Badge tone={LEVELS[level].tone} className="w-14 shrink-0 justify-center">
                  {level.toUpperCase()}
                </Badge>
                <span className="min-w-0">{message}</span>
              </li>
            ))}
          </ul>
        )}
      </div>
    </Card>
  );
}
