/** The sign-in page, which comes back to `path` afterwards. */
export function signInPath(path: string): string {
  // Next.js adds `_rsc` to the requests that it makes while navigating.
  const next = path.replace(/[?&]_rsc(=[^&]*)?$/, '');
  return next === '/' ? '/sign-in' : `/sign-in?${new URLSearchParams({ next })}`;
}
