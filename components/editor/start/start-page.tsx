'use client';

import { Lock } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import { useUser } from '@/components/account/use-user';
import { Loaded } from '@/components/api/loaded';
import { useApi } from '@/components/api/use-api';
import { buttonStyles } from '@/components/ui/button-styles';
import { EmptyState } from '@/components/ui/empty-state';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { hasRole } from '@/lib/auth/actor';
import type { Starter } from '@/lib/gate/authoring/starters';
import { NewPrompt } from './new-prompt';
import { NewVersion } from './new-version';

export function StartPage() {
  const user = useUser();
  const parameters = useSearchParams();
  const from = parameters.get('from');
  const starters = useApi<{ starters: Starter[] }>('/starters', { enabled: !from });

  if (!user || !hasRole(user, 'author')) {
    return (
      <EmptyState
        icon={Lock}
        heading="h1"
        title="Writing a prompt needs the author role"
        description="You can read and run every released prompt. An admin can make you an author."
      >
        <Link href="/library" className={buttonStyles({})}>
          Go to the library
        </Link>
      </EmptyState>
    );
  }

  return (
    <div className="mx-auto flex w-full max-w-3xl flex-col">
      <PageHeader
        title={from ? `New version of ${from}` : 'New prompt'}
        description="It begins as a draft, which no application can reach until it is released."
      />
      {from ? (
        <NewVersion key={from} prompt={from} version={parameters.get('version')} />
      ) : (
        <Loaded query={starters}>{(answer) => <NewPrompt starters={answer.starters} user={user} />}</Loaded>
      )}
    </div>
  );
}
