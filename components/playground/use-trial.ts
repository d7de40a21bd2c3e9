import { useMutation } from '@tanstack/react-query';
import { callApi } from '@/components/api/browser';
import { KEEPS_CACHE } from '@/components/api/query-client';
import { useConnection } from '@/components/api/use-connection';
import { failureOfEnvelope, failureOfError } from '@/components/envelope/failure';
import type { JsonObject } from '@/lib/contracts/json-schema';
import type { Run } from '@/lib/engine/engine';

interface TrialRequest {
  path: string;
  input: JsonObject;
  /** What the result is called, whatever is chosen afterwards. */
  title: string;
  note?: string;
  /** Must succeed before the run is sent. */
  after?: Promise<void>;
}

export type Trial = ReturnType<typeof useTrial>;

/** One playground run. Cancelling or leaving closes the connection, which stops the provider's call. */
export function useTrial() {
  const connection = useConnection();

  const run = useMutation({
    async mutationFn({ path, input, after, signal }: TrialRequest & { signal: AbortSignal }) {
      await after;
      return callApi<Run>(path, { method: 'POST', body: { input }, signal });
    },
    meta: KEEPS_CACHE,
    // Inputs and outputs are not kept once the page has let go of them.
    gcTime: 0,
  });
  const failure = run.error ? failureOfError(run.error) : run.data && failureOfEnvelope(run.data.envelope);

  return {
    request: run.variables,
    pending: run.isPending,
    started: run.submittedAt,
    answer: run.data,
    failure,
    /** What was wrong with `input`, for as long as it is the input that was sent. */
    problemsWith: (input: JsonObject) =>
      run.variables?.input === input && run.data?.envelope.status === 'validation_error'
        ? failure?.problems
        : undefined,
    start(request: TrialRequest) {
      run.mutate({ ...request, signal: connection.open() });
    },
    clear() {
      connection.close();
      run.reset();
    },
  };
}
