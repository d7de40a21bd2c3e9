import { KeyRound, Plus } from 'lucide-react';
import { useState } from 'react';
import { callApi } from '@/components/api/browser';
import { FormDialog } from '@/components/api/form-dialog';
import { Loaded } from '@/components/api/loaded';
import { useApi } from '@/components/api/use-api';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { Time } from '@/components/ui/time';
import type { Token } from '@/lib/api/routes/tokens';
import { NewToken } from './new-token';
import { SettingsTable } from './settings-table';
import { Toolbar } from './toolbar';
import { useHasRole } from './use-role';

export function Tokens() {
  const query = useApi<{ tokens: Token[] }>('/tokens');
  const isAdmin = useHasRole('admin');
  const [creating, setCreating] = useState(false);
  const [revoking, setRevoking] = useState<Token>();

  return (
    <>
      <Toolbar
        text={`A token lets a program call the API as its owner.${isAdmin ? " As an admin, you see everyone's." : ''}`}
      >
        <Button variant="primary" onClick={() => setCreating(true)}>
          <Plus /> New token
        </Button>
      </Toolbar>
      <Loaded query={query}>
        {({ tokens }) =>
          tokens.length > 0 ? (
            <TokenTable tokens={tokens} showOwner={isAdmin} onRevoke={setRevoking} />
          ) : (
            <EmptyState
              icon={KeyRound}
              title="No tokens yet"
              description="Create one for each application, so that you can revoke one without stopping the rest."
            />
          )
        }
      </Loaded>
      {creating && <NewToken onClose={() => setCreating(false)} />}
      {revoking && (
        <FormDialog
          title="Revoke this token?"
          submitLabel="Revoke"
          submit={() => callApi(`/tokens/${revoking.id}`, { method: 'DELETE' })}
          onClose={() => setRevoking(undefined)}
        >
          <p className="wrap-anywhere">
            Whatever uses <bdi className="font-medium">{revoking.name}</bdi> is refused at once. This cannot
            be undone.
          </p>
        </FormDialog>
      )}
    </>
  );
}

interface TokenTableProps {
  tokens: Token[];
  showOwner: boolean;
  onRevoke: (token: Token) => void;
}

function TokenTable({ tokens, showOwner, onRevoke }: TokenTableProps) {
  return (
    <SettingsTable label="API tokens" columns={['Name', 'Access', 'Last used', 'Expires']}>
      {tokens.map((token) => (
        <tr key={token.id}>
          <th scope="row">
            <bdi className="font-medium">{token.name}</bdi>
            <div className="text-muted text-xs">
              <code>pg_…{token.hint}</code>
              {showOwner && ` · ${token.owner}`}
            </div>
          </th>
          <td>{token.environment ? `Read and run in ${token.environment}` : 'Full access'}</td>
          <td className="text-muted">
            <span className="md:hidden">Last used: </span>
            {token.last_used ? <Time value={token.last_used} /> : 'Never'}
          </td>
          <td className="text-muted">
            <span className="md:hidden">Expires: </span>
            <Expiry expires={token.expires} />
          </td>
          <td>
            <Button
              variant="ghost"
              size="sm"
              aria-label={`Revoke ${token.name}`}
              onClick={() => onRevoke(token)}
            >
              Revoke
            </Button>
          </td>
        </tr>
      ))}
    </SettingsTable>
  );
}

function Expiry({ expires }: Pick<Token, 'expires'>) {
  if (!expires) return 'Never';
  return Date.parse(expires) > Date.now() ? <Time value={expires} /> : <Badge tone="warning">Expired</Badge>;
}
