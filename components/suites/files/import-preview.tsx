import type { ApiError } from '@/components/api/api-error';
import { ErrorNotice } from '@/components/api/error-notice';
import { AlertCallout, Callout } from '@/components/ui/callout';
import { formatNumber } from '@/components/ui/format';
import { Table } from '@/components/ui/table';
import type { SuiteImport } from '@/lib/suites/files/import-suite';
import { counted } from '@/lib/text/counted';
import { AssertionLines } from '../assertion-lines';
import { glimpse, variablesText } from '../case-words';

const LINES = 3;

export function ImportErrors({ error }: { error: ApiError }) {
  if (error.details.length === 0) return <ErrorNotice error={error} />;
  return (
    <>
      <AlertCallout>Nothing was imported. Correct the file, then choose it again.</AlertCallout>
      <ul aria-label="Errors" className="shrink-0 divide-y rounded-lg border text-xs">
        {error.details.map(({ path, message }) => (
          <li key={path + message} className="wrap-anywhere grid gap-x-3 px-3 py-2 sm:grid-cols-[15rem_1fr]">
            <strong className="font-medium">{path}</strong> {message}
          </li>
        ))}
      </ul>
    </>
  );
}

function outcomeOf({ found, added, size }: SuiteImport): string {
  const parts = [
    `${formatNumber(added)} new`,
    found > added && `${formatNumber(found - added)} already in the suite`,
  ].filter(Boolean);
  return `${counted(found, 'case')}: ${parts.join(', ')}. The suite will have ${formatNumber(size)}.`;
}

export function ImportPreview({ report }: { report: SuiteImport }) {
  const { format, notes, sample, found, removed } = report;
  return (
    <>
      <p role="status" className="wrap-anywhere">
        <strong className="font-medium">{outcomeOf(report)}</strong>{' '}
        <span className="text-muted">{format}.</span>
      </p>
      {removed > 0 && (
        <Callout tone="warning">This removes {counted(removed, 'case')} that the file does not have.</Callout>
      )}
      {notes.length > 0 && (
        <Callout>
          {[...new Set(notes)].map((note) => (
            <p key={note}>{note}</p>
          ))}
        </Callout>
      )}
      <Table label="Cases in the file" className="[&>table]:table-fixed">
        <thead>
          <tr>
            <th className="w-10">#</th>
            <th>Case</th>
            <th>Assertions</th>
          </tr>
        </thead>
        <tbody>
          {sample.map((testCase, index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: a case's place in the file is its identity.
            <tr key={index} className="align-top text-xs leading-5">
              <td className="text-muted tabular-nums">{index + 1}</td>
              <td>
                <p className="user-text line-clamp-1 font-medium">{testCase.description}</p>
                <p className="user-text line-clamp-3 whitespace-pre-line">
                  {glimpse(variablesText(testCase))}
                </p>
                {testCase.providerOutput !== undefined && (
                  <p className="text-muted">With a recorded output</p>
                )}
              </td>
              <td>
                <AssertionLines assertions={testCase.assert} limit={LINES} />
              </td>
            </tr>
          ))}
        </tbody>
      </Table>
      {found > sample.length && (
        <p className="text-muted text-xs">These are the first {sample.length}. All were checked.</p>
      )}
    </>
  );
}
