import { X } from 'lucide-react';
import { useId, useState } from 'react';
import { useHasRole } from '@/components/account/use-role';
import { Button } from '@/components/ui/button';
import { Input, Select } from '@/components/ui/controls';
import { SearchBox } from '@/components/ui/search-box';
import type { useUrlState } from '@/components/ui/use-url-state';
import type { LIBRARY_TOPICS } from '@/lib/audit/topics';
import { useAuditFilter } from './use-audit-filter';

const TOPICS: Record<(typeof LIBRARY_TOPICS)[number], string> = {
  version: 'Releases and deprecations',
  release: 'Rollbacks',
  change: 'Changes and reviews',
  test_run: 'Test runs',
  suite: 'Suites',
  schema: 'Schemas',
  policy: 'Policies',
  alert: 'Alerts',
};

const ADMIN_TOPICS = {
  user: 'Accounts and sign-ins',
  role: 'Roles',
  password: 'Passwords',
  token: 'Tokens',
  models: 'Models for visitors',
  budget: 'Budgets',
  provider: 'Connection tests',
  webhook: 'Webhooks',
  capture: 'Captures',
};

function DayField({ label, state: [day, setDay] }: { label: string; state: ReturnType<typeof useUrlState> }) {
  const id = useId();
  // The URL follows a moment late, and putting the old day back would disturb typing.
  const [typed, setTyped] = useState<string | null>(null);
  if (typed === day) setTyped(null);
  return (
    <div className="flex min-w-0 gap-x-1.5 max-sm:flex-col sm:items-center">
      <label htmlFor={id} className="text-muted text-xs">
        {label}
      </label>
      <Input
        id={id}
        type="date"
        max="9999-12-31"
        value={typed ?? day}
        onChange={({ target }) => {
          setTyped(target.value);
          setDay(target.value);
        }}
      />
    </div>
  );
}

export function AuditFilters() {
  const { fields } = useAuditFilter();
  const [action, setAction] = fields.action;
  const topics: Record<string, string> = {
    '': 'All events',
    ...TOPICS,
    ...(useHasRole('admin') && ADMIN_TOPICS),
  };
  // A link may name one exact action. It filters, so it must show.
  topics[action] ??= action;
  return (
    <search className="mb-3 grid grid-cols-2 gap-2 lg:grid-cols-[1fr_13rem_auto_auto]">
      <SearchBox
        label="Search events"
        placeholder="Search people, prompts and reasons"
        value={fields.q[0]}
        onSearch={fields.q[1]}
      />
      <div className="max-lg:col-span-full">
        <Select aria-label="Filter by action" options={topics} value={action} onValueChange={setAction} />
      </div>
      <DayField label="Since" state={fields.since} />
      <DayField label="Until" state={fields.until} />
      <div className="col-span-full flex flex-wrap gap-2 empty:hidden">
        {(['actor', 'subject'] as const).map((name) => {
          const [value, set] = fields[name];
          const text = `${name === 'actor' ? 'By' : 'About'} ${value}`;
          return value ? (
            <Button
              key={name}
              size="sm"
              aria-label={`Remove the filter: ${text}`}
              className="max-w-full"
              onClick={() => set('')}
            >
              <span className="truncate">{text}</span>
              <X />
            </Button>
          ) : null;
        })}
      </div>
    </search>
  );
}
