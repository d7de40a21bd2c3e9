'use client';

import { Braces, Plus, SearchX } from 'lucide-react';
import { useState } from 'react';
import { AuthorLink } from '@/components/account/author-link';
import { Loaded } from '@/components/api/loaded';
import { useApi } from '@/components/api/use-api';
import { schemaHref } from '@/components/shell/hrefs';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { SearchInput } from '@/components/ui/search-box';
import { Table } from '@/components/ui/table';
import { Time } from '@/components/ui/time';
import { useUrlState } from '@/components/ui/use-url-state';
import type { SchemaList as Listing } from '@/lib/contracts/registry';

const PAGE_SIZE = 100;

function Rows({ schemas }: Listing) {
  const [shown, setShown] = useState(PAGE_SIZE);
  return (
    <>
      <Table label="Schemas">
        <thead>
          <tr>
            <th>Name</th>
            <th className="w-2/5 sm:w-1/3">Used by</th>
            <th className="w-32 max-sm:hidden">Registered</th>
          </tr>
        </thead>
        <tbody>
          {schemas.slice(0, shown).map(({ name, description, prompts, created }) => (
            <tr key={name} className="wrap-anywhere relative hover:bg-subtle">
              <td>
                <Link href={schemaHref(name)} className="rounded-sm font-medium after:absolute after:inset-0">
                  {name}
                </Link>
                {description && <p className="user-text line-clamp-1 text-muted text-xs">{description}</p>}
              </td>
              <td>
                {prompts[0] ?? <span className="text-muted">No prompt</span>}
                {prompts.length > 1 && <span className="text-muted"> and {prompts.length - 1} more</span>}
              </td>
              <td className="text-muted max-sm:hidden">
                <Time value={created} />
              </td>
            </tr>
          ))}
        </tbody>
      </Table>
      {schemas.length > shown && (
        <Button className="mt-3 self-center" onClick={() => setShown(shown + PAGE_SIZE)}>
          Show more
        </Button>
      )}
    </>
  );
}

function Matches({ schemas }: Listing) {
  const [linked, setLinked] = useUrlState('q');
  // The URL follows a moment late, which would move the caret.
  const [search, setSearch] = useState(linked);
  const words = search.toLowerCase().split(/\s+/);
  const matches = schemas.filter(({ name, description, prompts }) => {
    const text = [name, description, ...prompts].join(' ').toLowerCase();
    return words.every((word) => text.includes(word));
  });
  function searchFor(text: string) {
    setSearch(text);
    setLinked(text);
  }

  return (
    <>
      <SearchInput
        aria-label="Search schemas"
        placeholder="Search by name, description or prompt"
        className="mb-3 shrink-0 sm:max-w-sm"
        value={search}
        onChange={(event) => searchFor(event.target.value)}
      />
      {matches.length > 0 ? (
        <Rows schemas={matches} />
      ) : (
        <EmptyState icon={SearchX} title="No schema matches" description="Try fewer or other words.">
          <Button onClick={() => searchFor('')}>Clear the search</Button>
        </EmptyState>
      )}
    </>
  );
}

export function SchemaList() {
  const query = useApi<Listing>('/schemas');
  return (
    <>
      <PageHeader
        title="Schemas"
        description="The contracts that outputs are checked against. A schema never changes under its name."
        actions={
          <AuthorLink href="/schemas/new" deed="register schemas">
            <Plus /> New schema
          </AuthorLink>
        }
      />
      <Loaded query={query}>
        {({ schemas }) =>
          schemas.length > 0 ? (
            <Matches schemas={schemas} />
          ) : (
            <EmptyState
              icon={Braces}
              title="No schemas yet"
              description="Register one, and any prompt can name it as its output."
            />
          )
        }
      </Loaded>
    </>
  );
}
