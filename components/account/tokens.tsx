import { KeyRound, Plus } from 'lucide-react';
import { useState } from 'react';
import { callApi } from '@/components/api/browser';
import { FormDialog } from '@/components/api/form-dialog';
import { Loaded } from '@/components/api/loaded';
import { useApi } from '@/components/api/use-api';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { Table } from '@/components/ui/table';
import { Time } from '@/components/ui/time';
import type { Token } from '@/lib/api/routes/tokens';
import { NewToken } from './new-token';
import { Toolbar } from './toolbar';
import { useUser } from './use-user';

export function Tokens() {
  const query = useApi<{ tokens: Token[] }>('/tokens');
  const isAdmin = useUser()?.role === 'admin';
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
    <Table label="API tokens">
      <thead>
        <tr>
          <th>Name</th>
          <th>Access</th>
          <th>Last used</th>
          <th>Expires</th>
          <th className="relative">
            <span className="sr-only">Actions</span>
          </th>
        </tr>
      </thead>
      <tbody>
        {tokens.map((token) => (
          <tr key={token.id}>
            <th scope="row" className="wrap-anywhere min-w-44 font-normal">
              <bdi className="font-medium">{token.name}</bdi>
              <div className="text-muted text-xs">
                <code>pg_…{token.hint}</code>
                {showOwner && ` · ${token.owner}`}
              </div>
            </th>
            <td className="whitespace-nowrap">
              {token.environment ? `Read and run in ${token.environment}` : 'Full'}
            </td>
            <td className="text-muted">{token.last_used ? <Time value={token.last_used} /> : 'Never'}</td>
            <td className="text-muted">
              <Expiry expires={token.expires} />
            </td>
            <td className="text-right">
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
      </tbody>
    </Table>
  );
}

function Expiry({ expires }: Pick<Token, 'expires'>) {
  if (!expires) return 'Never';
  return Date.parse(expires) > Date.now() ? <Time value={expires} /> : <Badge tone="warning">Expired</Badge>;
}
