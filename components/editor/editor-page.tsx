'use client';

import { useSearchParams } from 'next/navigation';
import { Loaded } from '@/components/api/loaded';
import { useApi } from '@/components/api/use-api';
import type { Starter } from '@/lib/gate/authoring/starters';
import type { Change } from '@/lib/gate/changes/change';
import { Editor } from './editor';

export function EditorPage({ id }: { id: string }) {
  // Not cached, so that the editor never opens on text older than its own last save.
  const change = useApi<Change>(`/changes/${encodeURIComponent(id)}`, { gcTime: 0 });
  // The address names the starter, because an input is never stored.
  const starter = useSearchParams().get('starter');
  const starters = useApi<{ starters: Starter[] }>('/starters', { enabled: Boolean(starter) });
  const sample = starters.data?.starters.find((each) => each.id === starter)?.sample_input;

  return (
    <>
      {!change.data && <h1 className="sr-only">Editor</h1>}
      <Loaded query={change}>
        {(latest) => <Editor key={latest.id} latest={latest} sample={sample} onOutdated={change.refetch} />}
      </Loaded>
    </>
  );
}
