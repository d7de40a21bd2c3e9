import { useMutation } from '@tanstack/react-query';
import { callApi } from '@/components/api/browser';
import { KEEPS_CACHE } from '@/components/api/query-client';
import { useConnection } from '@/components/api/use-connection';
import type { Article } from '@/lib/documents/article';

export type ArticleFile = ReturnType<typeof useArticleFile>;

/** Has the server read a file. Cancelling closes the connection, which ends the parser. */
export function useArticleFile() {
  const connection = useConnection();
  const { mutate, reset, data, error, variables, isPending, isSuccess } = useMutation({
    mutationFn: ({ file, signal }: { file: File; signal: AbortSignal }) =>
      callApi<Article>('/documents/extract', { method: 'POST', body: file, signal }),
    meta: KEEPS_CACHE,
    gcTime: 0,
  });

  return {
    name: variables?.file.name,
    pending: isPending,
    done: isSuccess,
    error,
    warnings: data?.warnings ?? [],
    read(file: File, onSuccess: (article: Article) => void) {
      mutate({ file, signal: connection.open() }, { onSuccess });
    },
    cancel() {
      connection.close();
      reset();
    },
  };
}
