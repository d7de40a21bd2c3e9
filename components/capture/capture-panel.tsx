'use client';

import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useHasRole } from '@/components/account/use-role';
import { callApi } from '@/components/api/browser';
import { ErrorNotice } from '@/components/api/error-notice';
import { FormDialog } from '@/components/api/form-dialog';
import { Loaded } from '@/components/api/loaded';
import { useApi } from '@/components/api/use-api';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Select } from '@/components/ui/controls';
import { Field } from '@/components/ui/field';
import type { CaptureState } from '@/lib/health/capture/capture';
import { promptName } from '@/lib/library/names';
import type { PromptId } from '@/lib/library/reference';
import { counted } from '@/lib/text/counted';
import { CaptureList } from './capture-list';

const REFRESH_MS = 5000;
const DURATIONS = { 15: '15 minutes', 60: '1 hour', 480: '8 hours', 1440: '24 hours', 4320: '72 hours' };

/** A prompt's debug capture. Only admins see it. */
export function CapturePanel({ agent, variant }: PromptId) {
  return useHasRole('admin') ? <AdminPanel prompt={{ agent, variant }} /> : null;
}

function AdminPanel({ prompt }: { prompt: PromptId }) {
  const path = `/prompts/${promptName(prompt)}/capture`;
  // The list holds no content, so reading it again and again leaves the audit log alone.
  const query = useApi<CaptureState>(path, {
    refetchInterval: ({ state }) => (state.data?.expires ? REFRESH_MS : false),
  });
  const [stopping, setStopping] = useState(false);
  const isOn = Boolean(query.data?.expires);

  return (
    <Card
      title="Debug capture"
      className="shrink-0"
      badge={query.data && <Badge tone={isOn ? 'warning' : 'neutral'}>{isOn ? 'On' : 'Off'}</Badge>}
      actions={
        isOn && (
          <Button size="sm" onClick={() => setStopping(true)}>
            Turn off
          </Button>
        )
      }
    >
      <Loaded query={query}>
        {(state) =>
          state.expires ? (
            <CaptureList prompt={prompt} state={state} expires={state.expires} />
          ) : (
            <StartForm path={path} state={state} />
          )
        }
      </Loaded>
      {stopping && (
        <FormDialog
          title="Turn off debug capture"
          submitLabel="Turn off and delete"
          submit={() => callApi(path, { method: 'DELETE' })}
          onClose={() => setStopping(false)}
        >
          <p>
            This deletes {counted(query.data?.captures.length ?? 0, 'capture')} for good. Test cases that were
            made from captures stay in the suite.
          </p>
        </FormDialog>
      )}
    </Card>
  );
}

function StartForm({ path, state }: { path: string; state: CaptureState }) {
  const [minutes, setMinutes] = useState('60');
  const start = useMutation({
    mutationFn: () => callApi(path, { method: 'PUT', body: { minutes: Number(minutes) } }),
  });
  return (
    <div className="flex flex-col gap-3 p-4">
      <p className="max-w-3xl text-muted">
        Inputs and outputs are not stored. To see why this prompt fails, keep up to {state.max_captures} of
        applications’ failing outputs, with their inputs, for {state.max_minutes / 60} hours at most. Only
        admins can read them, each read is audited, and all are deleted when the time is up.
      </p>
      <div className="flex items-end gap-2">
        <Field label="Keep for">
          {(control) => (
            <Select<string> {...control} value={minutes} options={DURATIONS} onValueChange={setMinutes} />
          )}
        </Field>
        <Button disabledReason={start.isPending ? 'Working…' : undefined} onClick={() => start.mutate()}>
          Turn on capture
        </Button>
      </div>
      <ErrorNotice error={start.error} />
    </div>
  );
}
