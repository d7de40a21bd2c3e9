'use client';

import { useState } from 'react';
import { asText } from '@/components/code/json-values';
import { TEXT_LINK } from '@/components/ui/text-link';
import type { TestCase } from '@/lib/suites/test-case';
import { AssertionLines } from './assertion-lines';
import { glimpse } from './case-words';

function Value({ name, text }: { name: string; text: string }) {
  const [whole, setWhole] = useState(false);
  return (
    <>
      <dt className="wrap-anywhere text-muted">{name}</dt>
      <dd className="user-text whitespace-pre-wrap">
        {whole ? text : glimpse(text)}{' '}
        {glimpse(text) !== text && (
          <button type="button" aria-expanded={whole} className={TEXT_LINK} onClick={() => setWhole(!whole)}>
            {whole ? 'Show less' : 'Show all'}
          </button>
        )}
      </dd>
    </>
  );
}

/** A case, read-only and compact. All that bears on its verdict can be read in full. */
export function CaseView({
  testCase: { description, vars, assert, providerOutput },
}: {
  testCase: TestCase;
}) {
  return (
    <div className="flex min-w-0 flex-col gap-1">
      {description && <p className="user-text font-medium">{description}</p>}
      <dl className="grid grid-cols-[fit-content(30%)_minmax(0,1fr)] gap-x-3 gap-y-0.5 text-xs leading-5">
        {Object.entries(vars).map(([name, value]) => (
          <Value key={name} name={name} text={asText(value)} />
        ))}
        <dt className="text-muted">Assertions</dt>
        <dd>
          <AssertionLines assertions={assert} />
        </dd>
        {providerOutput !== undefined && <Value name="Recorded output" text={asText(providerOutput)} />}
      </dl>
    </div>
  );
}
