'use client';

import { Inbox } from 'lucide-react';
import { useHasRole } from '@/components/account/use-role';
import { Loaded } from '@/components/api/loaded';
import { NewDraftLink } from '@/components/library/new-draft-link';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { type Tab, Tabs } from '@/components/ui/tabs';
import { useUrlState } from '@/components/ui/use-url-state';
import { ChangeRows } from './change-rows';
import { InboxCount } from './inbox-count';
import { StatusTab } from './status-tab';
import { useInbox } from './use-inbox';

function InboxTab() {
  const [, showTab] = useUrlState('tab', 'open');
  return (
    <Loaded query={useInbox()}>
      {({ changes }) =>
        changes.length > 0 ? (
          <ChangeRows changes={changes.map((change) => ({ ...change, stage: 'needs_review' }))} />
        ) : (
          <EmptyState
            icon={Inbox}
            title="Nothing waits for you"
            description="A change arrives here when its tests pass and it lacks only an approval that you can give."
          >
            <Button onClick={() => showTab('open')}>See the open changes</Button>
          </EmptyState>
        )
      }
    </Loaded>
  );
}

const OPEN: Tab = { id: 'open', label: 'Open', content: <StatusTab status="open" /> };
const INBOX: Tab = { id: 'inbox', label: 'Inbox', badge: <InboxCount />, content: <InboxTab /> };
const ENDED: Tab[] = [
  { id: 'released', label: 'Released', content: <StatusTab status="released" /> },
  { id: 'closed', label: 'Closed', content: <StatusTab status="closed" /> },
];

export function Changes() {
  const reviews = useHasRole('reviewer');
  return (
    <>
      <PageHeader
        title="Changes"
        description="Drafts and promotions on their way through the gate."
        actions={<NewDraftLink />}
      />
      <Tabs label="Changes" tabs={[OPEN, ...(reviews ? [INBOX] : []), ...ENDED]} />
    </>
  );
}
