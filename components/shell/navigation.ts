import {
  Activity,
  Braces,
  Columns3,
  GitPullRequestArrow,
  Library,
  type LucideIcon,
  Plug,
  ScanText,
  ScrollText,
  Settings,
  ShieldCheck,
} from 'lucide-react';
import { type Actor, hasRole, type Role } from '@/lib/auth/actor';

interface Destination {
  href: string;
  label: string;
  icon: LucideIcon;
  /** The least role that is shown it. */
  access: 'public' | Role;
}

/** The sidebar, the breadcrumbs and the command palette are all drawn from this list. */
const NAVIGATION: Destination[] = [
  { href: '/', label: 'Summarizer', icon: ScanText, access: 'public' },
  { href: '/library', label: 'Library', icon: Library, access: 'viewer' },
  { href: '/changes', label: 'Changes', icon: GitPullRequestArrow, access: 'viewer' },
  { href: '/board', label: 'Board', icon: Columns3, access: 'viewer' },
  { href: '/health', label: 'Health', icon: Activity, access: 'viewer' },
  { href: '/schemas', label: 'Schemas', icon: Braces, access: 'viewer' },
  { href: '/providers', label: 'Providers', icon: Plug, access: 'viewer' },
  { href: '/policies', label: 'Policies', icon: ShieldCheck, access: 'viewer' },
  { href: '/audit', label: 'Audit', icon: ScrollText, access: 'reviewer' },
  { href: '/settings', label: 'Settings', icon: Settings, access: 'viewer' },
];

export function destinationsFor(user: Actor | null): Destination[] {
  return NAVIGATION.filter(({ access }) => access === 'public' || (user && hasRole(user, access)));
}

/** The destination that a path is, or lies under. */
export function destinationOf(pathname: string): Destination | undefined {
  return NAVIGATION.find(({ href }) => pathname === href || pathname.startsWith(`${href}/`));
}
