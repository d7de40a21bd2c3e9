import type { PromptDetail } from '@/lib/library/describe-prompt';
import { ENVIRONMENTS, type Environment } from '@/lib/library/environments';

/** The environments whose `latest` is this version. */
export const servedIn = ({ environments }: PromptDetail, version: string): Environment[] =>
  ENVIRONMENTS.filter((name) => environments[name]?.version === version);

/** A prompt's versions for a `Select`, each with where it is served. */
export function versionOptions(prompt: PromptDetail): Record<string, string> {
  return Object.fromEntries(
    prompt.versions.map(({ version, deprecated }) => {
      const note = deprecated ? 'deprecated' : servedIn(prompt, version).join(', ');
      return [version, note ? `${version} (${note})` : version];
    }),
  );
}
