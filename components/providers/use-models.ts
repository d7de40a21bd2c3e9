import { useApi } from '@/components/api/use-api';

/** The ids of the models that this server can call; undefined until known. */
export function useModels(): string[] | undefined {
  return useApi<{ tiers: { model: string }[] }>('/providers').data?.tiers.map(({ model }) => model);
}
