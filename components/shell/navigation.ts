import { type LucideIcon, ScanText } from 'lucide-react';

export interface Destination {
  href: string;
  label: string;
  icon: LucideIcon;
}

/** The sidebar, the breadcrumbs and the command palette are all drawn from this list. */
export const NAVIGATION: Destination[] = [{ href: '/', label: 'Summarizer', icon: ScanText }];

/** The destination that a path is, or lies under. */
export function destinationOf(pathname: string): Destination | undefined {
  return NAVIGATION.find(({ href }) => pathname === href || pathname.startsWith(`${href}/`));
}
