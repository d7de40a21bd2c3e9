import type { Command } from 'commander';
import { referencePath } from '@/lib/client/transport';
import type { PromptData } from '@/lib/client/types';
import { AppError } from '@/lib/errors/app-error';
import { parse } from '@/lib/errors/parse';
import type { PromptList } from '@/lib/library/list-prompts';
import { formatReference } from '@/lib/library/names';
import { environmentSchema } from '@/lib/library/reference';
import { connect, type Remote, type RemoteFlags } from './remote';
import { remark, warn } from './say';

export interface ChoiceFlags extends RemoteFlags {
  environment: string;
}

const PAGE = 200;

export function choosingPrompts(command: Command): Command {
  return command
    .argument(
      '[references...]',
      'such as support/prod/reply/latest; by default every prompt that the environment serves',
    )
    .option('--environment <environment>', 'dev, staging or prod, when no reference is given', 'prod');
}

async function servedReferences(remote: Remote, name: string): Promise<string[]> {
  const environment = parse(environmentSchema, name);
  const references: string[] = [];
  for (let offset = 0, total = 1; offset < total; offset += PAGE) {
    const page = await remote.call<PromptList>(`/prompts?limit=${PAGE}&offset=${offset}`);
    const served = page.prompts.filter(({ environments }) => environments[environment]);
    references.push(
      ...served.map((prompt) => formatReference({ ...prompt, environment, version: 'latest' })),
    );
    total = page.total;
  }
  if (references.length > 0) return references;
  throw new AppError(
    'not_found',
    `${environment} serves no prompt. Release one, or choose another environment.`,
  );
}

/** The chosen prompts, in the order of their references, so that what is written from them diffs well. */
export async function fetchPrompts(given: string[], flags: ChoiceFlags): Promise<[string, PromptData][]> {
  const remote = connect(flags);
  const references = [
    ...new Set(given.length > 0 ? given : await servedReferences(remote, flags.environment)),
  ].sort();
  const prompts: [string, PromptData][] = [];
  for (const ref of references) {
    prompts.push([ref, await remote.call<PromptData>(`/resolve/${referencePath(ref)}`)]);
    if (prompts.length % PAGE === 0) remark(`Resolved ${prompts.length} of ${references.length}`);
  }
  for (const [ref, { warnings }] of prompts) for (const warning of warnings) warn(`${ref}: ${warning}`);
  return prompts;
}
