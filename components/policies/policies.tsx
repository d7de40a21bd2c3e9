'use client';

import { Pencil } from 'lucide-react';
import { useState } from 'react';
import { useRefusal } from '@/components/account/use-role';
import { Loaded } from '@/components/api/loaded';
import { useApi } from '@/components/api/use-api';
import { Button } from '@/components/ui/button';
import { PageHeader } from '@/components/ui/page-header';
import { Table } from '@/components/ui/table';
import type { Policy } from '@/lib/gate/policy';
import { ENVIRONMENTS, type Environment } from '@/lib/library/environments';
import { PolicyDialog } from './policy-dialog';
import { POLICY_WORDS } from './policy-words';

// On a phone the explanation takes a line of its own, above the three values.
const ROW = 'max-md:grid max-md:grid-cols-3';

function PolicyTable({ policies }: { policies: Record<Environment, Policy> }) {
  const [editing, setEditing] = useState<Environment | null>(null);
  const refusal = useRefusal('admin', 'edit a policy');
  return (
    <>
      <Table label="Policies">
        <thead>
          <tr className={ROW}>
            <th className="max-md:sr-only">To be released into</th>
            {ENVIRONMENTS.map((environment) => (
              <th key={environment} className="md:w-1/6">
                <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
                  <span className="text-ink text-sm max-md:w-full">{environment}</span>
                  <Button
                    size="sm"
                    aria-label={`Edit the policy of ${environment}`}
                    disabledReason={refusal}
                    onClick={() => setEditing(environment)}
                  >
                    <Pencil />
                    Edit
                  </Button>
                </div>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {Object.values(POLICY_WORDS).map(({ label, explanation, valueIn }) => (
            <tr key={label} className={`${ROW} align-top`}>
              <th scope="row" className="col-span-full font-medium max-md:pb-0">
                {label}
                <p className="max-w-md font-normal text-muted text-xs">{explanation}</p>
              </th>
              {ENVIRONMENTS.map((environment) => (
                <td key={environment}>
                  <span aria-hidden className="block text-muted text-xs md:hidden">
                    {environment}
                  </span>
                  {valueIn(policies[environment])}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
      <p className="mt-3 text-muted text-xs">
        No policy can waive the test run or let a version skip an environment. Any reviewer can roll back at
        once.
      </p>
      {editing && (
        <PolicyDialog environment={editing} policy={policies[editing]} onClose={() => setEditing(null)} />
      )}
    </>
  );
}

export function Policies() {
  const query = useApi<Record<Environment, Policy>>('/policies');
  return (
    <>
      <PageHeader
        title="Policies"
        description="What a change needs before it is released into each environment."
      />
      <Loaded query={query}>{(policies) => <PolicyTable policies={policies} />}</Loaded>
    </>
  );
}
