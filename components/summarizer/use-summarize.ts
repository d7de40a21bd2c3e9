import { useMutation } from '@tanstack/react-query';
import { callApi } from '@/components/api/browser';
import { useConnection } from '@/components/api/use-connection';
import { failureOfEnvelope, failureOfError, isEnvelope } from '@/components/envelope/failure';
import type { Envelope } from '@/lib/engine/envelope';
import type { Summary } from '@/lib/summarizer/summary';
import { type Draft, toRequest } from './draft';

export type Run = ReturnType<typeof useSummarize>;

/** One run at a time. Cancelling closes the connection, which makes the server stop the provider's call. */
export function useSummarize({ onSummary }: { onSummary: () => void }) {
  const connection = useConnection();

  const { mutate, reset, data, error, variables, isPending } = useMutation({
    mutationFn: ({ draft, signal }: { draft: Draft; signal: AbortSignal }) =>
      callApi<Envelope<Summary>>('/summarize', {
        method: 'POST',
        body: toRequest(draft),
        signal,
        isAnswer: isEnvelope,
      }),
    // The cache must not hold an article once the page has let go of it.
    gcTime: 0,
  });

  return {
    pending: isPending,
    sent: variables?.draft,
    envelope: data,
    failure: error ? failureOfError(error) : data && failureOfEnvelope(data),
    start(draft: Draft) {
      mutate({ draft, signal: connection.open() }, { onSuccess: ({ result }) => result && onSummary() });
    },
    cancel() {
      connection.close();
      reset();
    },
  };
}
