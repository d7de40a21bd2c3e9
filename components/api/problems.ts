import type { Problem } from '@/lib/errors/app-error';

/** The problems at or under a dotted path, with paths that start there. */
export function problemsUnder(prefix: string, problems: Problem[]): Problem[] {
  return problems
    .filter(({ path }) => `${path}.`.startsWith(`${prefix}.`))
    .map(({ path, message }) => ({ path: path.slice(prefix.length + 1), message }));
}

/** What a field shows for its problems, or nothing when it has none. */
export const messageOf = (problems: Problem[]) =>
  problems.map(({ message }) => message).join(' ') || undefined;
