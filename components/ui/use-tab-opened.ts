import { useState } from 'react';
import { useUrlState } from './use-url-state';

/** True from the first time that a tab shows: for one that loads nothing until then, and keeps typed text after. */
export function useTabOpened(id: string): boolean {
  const [tab] = useUrlState('tab');
  const [opened, setOpened] = useState(false);
  if (tab === id && !opened) setOpened(true);
  return opened;
}
