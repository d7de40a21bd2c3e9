import { useRef } from 'react';
import { Button } from '@/components/ui/button';
import { formatNumber } from '@/components/ui/format';
import { Pager } from '@/components/ui/pager';
import { Table } from '@/components/ui/table';
import { counted } from '@/lib/text/counted';
import { CaseRow } from './case-row';
import type { CaseQuery } from './use-case-query';
import type { SuiteDraft } from './use-suite-draft';

interface CaseTableProps {
  draft: SuiteDraft;
  query: CaseQuery;
  forbidden: string | undefined;
  onOpen: (index: number) => void;
}

export function CaseTable({ draft, query, forbidden, onOpen }: CaseTableProps) {
  const { cases, change } = draft;
  const { rows, count, page, pages } = query;
  const top = useRef<HTMLDivElement>(null);
  if (count === 0) {
    return (
      <div className="flex flex-col items-center gap-3 rounded-lg border border-dashed px-4 py-8 text-muted">
        <p role="status">No case matches.</p>
        <Button onClick={() => query.narrow('', 'all')}>Show all cases</Button>
      </div>
    );
  }
  return (
    <div className="@container">
      <div ref={top} className="scroll-mt-28" />
      <Table label="Test cases" className="[&_table]:table-fixed">
        <thead>
          <tr>
            <th className={cases.length > 999 ? 'w-16' : 'w-11'}>#</th>
            <th>Description</th>
            <th className="@max-2xl:hidden">Variables</th>
            <th className="@max-lg:hidden w-[31%]">Assertions</th>
            <th className="@max-4xl:hidden w-32">Recorded output</th>
            <th className="w-26">
              <span className="sr-only">Actions</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ testCase, index }) => (
            <CaseRow
              key={index}
              number={index + 1}
              testCase={testCase}
              unsaved={draft.added.has(testCase)}
              problems={draft.problems.get(testCase)}
              forbidden={forbidden}
              onOpen={() => onOpen(index)}
              onDuplicate={() => {
                const description = `${testCase.description ?? `Case ${index + 1}`} (copy)`;
                change(cases.toSpliced(index + 1, 0, { ...testCase, description }));
              }}
              onDelete={() => change(cases.toSpliced(index, 1))}
            />
          ))}
        </tbody>
      </Table>
      <div className="mt-2 flex min-h-7 items-center text-muted text-xs">
        <p role="status">
          {count < cases.length && `${formatNumber(count)} of `}
          {counted(cases.length, 'case')}
          {pages > 1 && `, page ${page} of ${pages}`}
        </p>
        <Pager
          label="Pages of cases"
          page={page}
          hasNext={page < pages}
          onTurn={(next) => {
            query.turnTo(next);
            top.current?.scrollIntoView({ block: 'nearest' });
          }}
        />
      </div>
    </div>
  );
}
