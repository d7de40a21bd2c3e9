'use client';

import { useState } from 'react';
import { Loaded } from '@/components/api/loaded';
import { useApi } from '@/components/api/use-api';
import { Button } from '@/components/ui/button';
import { Input } from '@/components/ui/controls';
import { Dialog } from '@/components/ui/dialog';
import { useUrlState } from '@/components/ui/use-url-state';
import type { RequestRecord } from '@/lib/health/request-record';
import { RequestDetails } from './request-details';

function RequestDialog({ id, onClose }: { id: string; onClose: () => void }) {
  const query = useApi<RequestRecord>(`/requests/${encodeURIComponent(id)}`);
  return (
    <Dialog title="Request" placement="wide" onClose={onClose}>
      <div className="flex flex-col gap-4 overflow-y-auto px-4 pb-4">
        <Loaded query={query}>{(record) => <RequestDetails record={record} />}</Loaded>
      </div>
    </Dialog>
  );
}

export function RequestLookup() {
  const [shown, show] = useUrlState('request');
  const [typed, setTyped] = useState('');
  const id = typed.trim();
  return (
    <search>
      <form
        className="flex gap-2"
        onSubmit={(event) => {
          event.preventDefault();
          show(id);
        }}
      >
        <Input
          aria-label="Request id"
          placeholder="Paste a request id"
          spellCheck={false}
          maxLength={200}
          className="sm:w-72"
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
        />
        <Button type="submit" disabledReason={id ? undefined : 'Paste a request id first.'}>
          Look up
        </Button>
      </form>
      {shown && <RequestDialog id={shown} onClose={() => show('')} />}
    </search>
  );
}
