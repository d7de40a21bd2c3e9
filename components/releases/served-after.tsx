import { Callout } from '@/components/ui/callout';
import { formatList } from '@/components/ui/format';
import { Table } from '@/components/ui/table';
import type { Withdrawal } from '@/lib/gate/releases/withdrawal';
import { ENVIRONMENTS, type Environment } from '@/lib/library/environments';

function Served({ served }: { served: Withdrawal['after'][Environment] }) {
  if (!served) return 'Nothing';
  return (
    <>
      <code className="wrap-anywhere">{served.version}</code>
      {served.resolved_by === 'prod_fallback' && <span className="text-xs"> from prod</span>}
    </>
  );
}

/** What `latest` resolves to in each environment, before and after a rollback or a deprecation. */
export function ServedAfter({ version, before, after }: Withdrawal) {
  const emptied = ENVIRONMENTS.filter((name) => before[name] && !after[name]);
  const standingIn = ENVIRONMENTS.filter(
    (name) => before[name]?.resolved_by === 'environment_latest' && after[name]?.version === version,
  ).filter((name) => after[name]?.resolved_by === 'prod_fallback');
  return (
    <>
      <Table label="What each environment serves">
        <thead>
          <tr>
            <th>Environment</th>
            <th>Now</th>
            <th>Afterwards</th>
          </tr>
        </thead>
        <tbody>
          {ENVIRONMENTS.map((name) => (
            <tr key={name}>
              <th scope="row" className="font-medium">
                {name}
              </th>
              <td className="text-muted">
                <Served served={before[name]} />
              </td>
              {JSON.stringify(before[name]) === JSON.stringify(after[name]) ? (
                <td className="text-muted">No change</td>
              ) : (
                <td className={after[name] ? 'font-medium' : 'font-medium text-danger'}>
                  <Served served={after[name]} />
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </Table>
      {emptied.length > 0 && (
        <Callout tone="danger" title={`${formatList(emptied)} will serve nothing.`}>
          Applications that ask for the latest version there will get a 404 until another is released.
        </Callout>
      )}
      {standingIn.length > 0 && (
        <Callout tone="warning" title={`${formatList(standingIn)} will still serve ${version}.`}>
          With no version of its own, it falls back to prod. Roll prod back too to stop that.
        </Callout>
      )}
    </>
  );
}
