'use client';

import { Loaded } from '@/components/api/loaded';
import { useApi } from '@/components/api/use-api';
import { useUrlState } from '@/components/ui/use-url-state';
import type { SchemaDetail, SchemaList } from '@/lib/contracts/registry';
import { nextName } from './next-name';
import { SchemaForm } from './schema-form';

const STARTING_POINT = {
  type: 'object',
  properties: { answer: { type: 'string', description: 'What the model should write here.' } },
  required: ['answer'],
  additionalProperties: false,
};

function NextVersion({ from }: { from: string }) {
  const base = useApi<SchemaDetail>(`/schemas/${encodeURIComponent(from)}`);
  const list = useApi<SchemaList>('/schemas');
  return (
    <Loaded query={base}>
      {({ schema }) => (
        <Loaded query={list}>
          {({ schemas }) => (
            <SchemaForm
              from={from}
              start={schema}
              suggestedName={nextName(
                from,
                schemas.map(({ name }) => name),
              )}
            />
          )}
        </Loaded>
      )}
    </Loaded>
  );
}

export function NewSchema() {
  const [from] = useUrlState('from');
  return from ? (
    <NextVersion key={from} from={from} />
  ) : (
    <SchemaForm start={STARTING_POINT} suggestedName="" />
  );
}
