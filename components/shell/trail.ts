import { destinationOf } from './navigation';

interface Crumb {
  href: string;
  label: string;
}

function labelOf(segment: string): string {
  if (/^\d+$/.test(segment)) return `#${segment}`;
  if (segment === 'new') return 'New';
  if (segment === 'import') return 'Import';
  if (segment === 'edit') return 'Edit';
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** The levels of a path, from its destination down. A prompt's agent and variant are one level. */
export function trailOf(pathname: string): Crumb[] {
  // A run belongs to a change or to a version, and there is no list of all runs to lead back to.
  const run = /^\/test-runs\/([^/]+)$/.exec(pathname)?.[1];
  if (run) return [{ href: pathname, label: `Test run ${run}` }];

  const destination = destinationOf(pathname);
  if (!destination) return [];
  const segments = pathname.slice(destination.href.length).split('/').filter(Boolean);
  if (destination.href === '/library' && segments.length >= 2)
    segments.unshift(segments.splice(0, 2).join('/'));

  const deeper = segments.map((segment, index) => ({
    href: [destination.href, ...segments.slice(0, index + 1)].join('/'),
    label: labelOf(segment),
  }));
  return [{ href: destination.href, label: destination.label }, ...deeper];
}
