'use client';

import { PageHeader } from '@/components/ui/page-header';
import { type Tab, Tabs } from '@/components/ui/tabs';
import { Webhooks } from '@/components/webhooks/webhooks';
import { People } from './people';
import { Profile } from './profile';
import { Tokens } from './tokens';
import { useHasRole } from './use-role';
import { Visitors } from './visitors';

const OWN_TABS: Tab[] = [
  { id: 'account', label: 'Account', content: <Profile /> },
  { id: 'tokens', label: 'API tokens', content: <Tokens /> },
];

const ADMIN_TABS: Tab[] = [
  { id: 'people', label: 'People', content: <People /> },
  { id: 'visitors', label: 'Visitors', content: <Visitors /> },
  { id: 'webhooks', label: 'Webhooks', content: <Webhooks /> },
];

export function Settings() {
  const isAdmin = useHasRole('admin');
  return (
    <div className="w-full max-w-5xl">
      <PageHeader title="Settings" />
      {/* Tighter on a phone, where an admin's five tabs would not fit otherwise. */}
      <Tabs
        label="Settings"
        className="max-sm:*:first:gap-0 max-sm:[&_[role=tab]]:px-1.5"
        tabs={isAdmin ? [...OWN_TABS, ...ADMIN_TABS] : OWN_TABS}
      />
    </div>
  );
}
