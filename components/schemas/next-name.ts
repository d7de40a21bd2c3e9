const SUFFIX = /\.v(\d+)$/;

const stemOf = (name: string) => name.replace(SUFFIX, '');

/** `summary.v1` gives `summary.v2`, or the first number above all that are taken. */
export function nextName(name: string, taken: string[]): string {
  const stem = stemOf(name);
  const numbers = [name, ...taken]
    .filter((other) => stemOf(other) === stem)
    .map((other) => Number(SUFFIX.exec(other)?.[1] ?? 1));
  return `${stem}.v${Math.max(...numbers) + 1}`;
}
