'use client';

import { Pencil } from 'lucide-react';
import { AuthorLink } from '@/components/account/author-link';
import { Loaded } from '@/components/api/loaded';
import { useApi, withQuery } from '@/components/api/use-api';
import { CodeEditor } from '@/components/code/code-editor';
import { schemaText } from '@/components/code/schema-text';
import { Card } from '@/components/ui/card';
import { CopyButton } from '@/components/ui/copy';
import { PageHeader } from '@/components/ui/page-header';
import { Time } from '@/components/ui/time';
import type { SchemaDetail } from '@/lib/contracts/registry';
import { UsedBy } from './used-by';
import { ValueTrial } from './value-trial';

function Registered({ name, schema, created, used_by }: SchemaDetail) {
  const text = schemaText(schema);
  return (
    <>
      <PageHeader
        title={name}
        description={
          <>
            Registered <Time value={created} />. To change it, write its next version.
          </>
        }
        actions={
          <AuthorLink href={withQuery('/schemas/new', { from: name })} deed="register schemas">
            <Pencil /> Write the next version
          </AuthorLink>
        }
      />
      <div className="grid items-start gap-4 lg:grid-cols-[3fr_2fr]">
        <Card
          title="Schema"
          actions={
            <CopyButton text={text} label="Copy the schema">
              Copy
            </CopyButton>
          }
        >
          <div className="p-4">
            <CodeEditor label={`JSON of ${name}`} language="json" readOnly value={text} />
          </div>
        </Card>
        <div className="flex min-w-0 flex-col gap-4">
          <ValueTrial schema={schema} />
          <UsedBy versions={used_by} />
        </div>
      </div>
    </>
  );
}

export function SchemaView({ name }: { name: string }) {
  const query = useApi<SchemaDetail>(`/schemas/${name}`);
  return <Loaded query={query}>{(detail) => <Registered {...detail} />}</Loaded>;
}
