'use client';

import { useState } from 'react';
import { Loaded } from '@/components/api/loaded';
import { Badge } from '@/components/ui/badge';
import { type Tab, Tabs } from '@/components/ui/tabs';
import { ChangeHeader } from './change-header';
import { Checklist } from './checklist/checklist';
import { EditedNotice } from './conversation/edited-notice';
import { useReading } from './conversation/use-reading';
import { Overview } from './overview';
import { SuiteUnsaved } from './run-tests';
import { SuiteTab } from './suite-tab';
import { TestsTab } from './tests-tab';
import { type ChangeView, useChange } from './use-change';

const count = (value: number) => <Badge className="py-0 tabular-nums">{value}</Badge>;

function ChangeLayout(view: ChangeView) {
  const { change, gate } = view;
  const reading = useReading(view);
  const [suiteUnsaved, setSuiteUnsaved] = useState(false);
  const tabs: Tab[] = [
    {
      id: 'overview',
      label: 'Overview',
      keepMounted: true,
      content: <Overview {...view} reading={reading} />,
    },
    { id: 'tests', label: 'Test runs', badge: count(gate.runs.length), content: <TestsTab {...view} /> },
  ];
  // Cases that were being typed stay, even if someone ends the change meanwhile.
  if (change.status === 'open' || suiteUnsaved) {
    const content = <SuiteTab change={change} onUnsaved={setSuiteUnsaved} />;
    tabs.push({ id: 'suite', label: 'Suite', badge: count(gate.suite.size), keepMounted: true, content });
  }
  return (
    <SuiteUnsaved value={suiteUnsaved}>
      <ChangeHeader {...view} />
      <div className="grid grid-cols-1 items-start gap-x-6 gap-y-4 xl:grid-cols-[minmax(0,1fr)_21rem]">
        <div
          id="checklist"
          className="scroll-mt-16 xl:sticky xl:top-16 xl:order-last xl:max-h-[calc(100dvh-5rem)] xl:overflow-y-auto"
        >
          <Checklist {...view} />
        </div>
        <div>
          <EditedNotice reading={reading} />
          <Tabs label="Parts of the change" tabs={tabs} />
        </div>
      </div>
    </SuiteUnsaved>
  );
}

export function ChangePage({ id }: { id: string }) {
  const query = useChange(id);
  return (
    <>
      {!query.data && <h1 className="sr-only">Change</h1>}
      <Loaded query={query}>{(view) => <ChangeLayout key={view.change.id} {...view} />}</Loaded>
    </>
  );
}
