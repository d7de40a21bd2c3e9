/** `summary.v1` gives `summary.v2`, or the first number above all that are taken. */
export function nextName(name: string, taken: string[]): string {
  const stem = name.replace(/\.v\d+$/, '');
  const numbers = [name, ...taken]
    .filter((other) => other.startsWith(stem))
    .map((other) => Number(/^\.v(\d+)$/.exec(other.slice(stem.length))?.[1] ?? 1));
  return `${stem}.v${Math.max(...numbers) + 1}`;
}
