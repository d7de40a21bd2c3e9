import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import type { Summary } from '@/lib/summarizer/summary';
import { type ClaimChoice, ClaimList } from './claim-list';

export function SummaryView({ summary, ...choice }: { summary: Summary } & ClaimChoice) {
  const { title, summary_bullets, claims, caveats, key_entities } = summary;
  return (
    <>
      {title && <p className="user-text font-semibold text-[1rem] leading-6 tracking-tight">{title}</p>}
      <Part heading="Key points">
        <Bullets label="Key points" items={summary_bullets} />
      </Part>
      {claims.length > 0 && (
        <Part heading="Claims" hint="Choose one to see its quotation">
          <ClaimList claims={claims} {...choice} />
        </Part>
      )}
      <Part heading="Caveats">
        {caveats.length > 0 ? (
          <Bullets label="Caveats" items={caveats} />
        ) : (
          <p className="text-muted">None noted.</p>
        )}
      </Part>
      {key_entities.length > 0 && (
        <Part heading="Key entities">
          <ul className="flex flex-wrap gap-1.5">
            {[...new Set(key_entities)].map((entity) => (
              <li key={entity}>
                <Badge className="user-text font-normal text-ink">{entity}</Badge>
              </li>
            ))}
          </ul>
        </Part>
      )}
    </>
  );
}

function Part({ heading, hint, children }: { heading: string; hint?: string; children: ReactNode }) {
  return (
    <div>
      <div className="mb-2 flex justify-between gap-4 text-muted text-xs">
        <h3 className="font-medium">{heading}</h3>
        {hint && <p>{hint}</p>}
      </div>
      {children}
    </div>
  );
}

function Bullets({ label, items }: { label: string; items: string[] }) {
  return (
    <ul aria-label={label} className="list-disc space-y-1.5 marker:text-muted">
      {[...new Set(items)].map((item) => (
        <li key={item} dir="auto" className="user-text ms-4">
          {item}
        </li>
      ))}
    </ul>
  );
}
