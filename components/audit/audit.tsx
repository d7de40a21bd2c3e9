'use client';

import { Download, Lock, ShieldCheck } from 'lucide-react';
import { useState } from 'react';
import { useHasRole } from '@/components/account/use-role';
import { API_ROOT } from '@/components/api/read-answer';
import { withQuery } from '@/components/api/use-api';
import { Button } from '@/components/ui/button';
import { buttonStyles } from '@/components/ui/button-styles';
import { EmptyState } from '@/components/ui/empty-state';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { AuditFilters } from './audit-filters';
import { EventLog } from './event-log';
import { useAuditFilter } from './use-audit-filter';
import { VerifyDialog } from './verify-dialog';

function ExportLink({ format, name }: { format: string; name: string }) {
  const { query } = useAuditFilter();
  return (
    <a
      download
      href={API_ROOT + withQuery('/audit/export', { ...query, format })}
      aria-label={`Export the matching events as ${name}`}
      className={buttonStyles({})}
    >
      <Download />
      {name}
    </a>
  );
}

export function Audit() {
  const [verifying, setVerifying] = useState(false);
  const isAdmin = useHasRole('admin');
  if (!useHasRole('reviewer')) {
    return (
      <EmptyState
        icon={Lock}
        heading="h1"
        title="The audit log is for reviewers"
        description="Ask an admin for the role. Each prompt's history shows its releases to everyone."
      >
        <Link href="/library" className={buttonStyles({})}>
          Go to the library
        </Link>
      </EmptyState>
    );
  }
  return (
    <>
      <PageHeader
        title="Audit"
        description={`Who did what, and when.${isAdmin ? '' : ' Account and token events are shown only to admins.'}`}
        actions={
          <>
            <ExportLink format="csv" name="CSV" />
            <ExportLink format="jsonl" name="JSON Lines" />
            <Button variant="primary" onClick={() => setVerifying(true)}>
              <ShieldCheck />
              Verify
            </Button>
          </>
        }
      />
      <AuditFilters />
      <EventLog />
      {verifying && <VerifyDialog onClose={() => setVerifying(false)} />}
    </>
  );
}
