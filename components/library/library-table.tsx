import { FilePen } from 'lucide-react';
import { modelName } from '@/components/diff/version-parts';
import { editorHref, promptHref } from '@/components/shell/hrefs';
import { Badge } from '@/components/ui/badge';
import { Link } from '@/components/ui/link';
import { Table } from '@/components/ui/table';
import { ENVIRONMENTS } from '@/lib/library/environments';
import type { PromptList } from '@/lib/library/list-prompts';
import { promptName } from '@/lib/library/names';
import { counted } from '@/lib/text/counted';
import { Flags } from './flags';
import { ServedVersion } from './served-version';

type Prompt = PromptList['prompts'][number];

// On a phone the name takes a line of its own, above the three environments.
const ROW = 'max-md:grid max-md:grid-cols-3';
const WIDE_ONLY = 'max-xl:hidden';

function Drafts({ prompt }: { prompt: Prompt }) {
  const drafts = prompt.open_changes.filter(({ target }) => target === 'dev');
  const [first, second] = drafts;
  if (!first) return null;
  return (
    <Link
      href={second ? promptHref(prompt) : editorHref(first.id)}
      className="inline-flex min-h-6 items-center rounded hover:underline"
    >
      <Badge tone="accent" className="wrap-anywhere">
        <FilePen />
        {second ? counted(drafts.length, 'draft') : `Draft ${first.version}`}
      </Badge>
    </Link>
  );
}

function DetailCell({ text }: { text: string }) {
  return (
    <td className={WIDE_ONLY}>
      <div title={text} dir="auto" className="max-w-36 truncate text-left text-muted">
        {text}
      </div>
    </td>
  );
}

export function LibraryTable({ prompts }: Pick<PromptList, 'prompts'>) {
  return (
    <Table label="Prompts">
      <thead>
        <tr className={ROW}>
          <th className="max-md:sr-only">Prompt</th>
          <th className={WIDE_ONLY}>Owner</th>
          <th className={WIDE_ONLY}>Model</th>
          {ENVIRONMENTS.map((environment) => (
            <th key={environment} className={environment === 'prod' ? 'md:w-24' : 'md:w-36'}>
              {environment}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {prompts.map((prompt) => (
          <tr key={promptName(prompt)} className={`${ROW} items-baseline hover:bg-page`}>
            <th scope="row" className="col-span-full font-normal max-md:-mb-3">
              <div className="flex min-h-6 flex-wrap items-center gap-x-2">
                <Link
                  href={promptHref(prompt)}
                  className="wrap-anywhere rounded-sm font-medium hover:underline"
                >
                  {promptName(prompt)}
                </Link>
                <Flags flags={prompt.flags} />
                <Drafts prompt={prompt} />
              </div>
              <p className="wrap-anywhere line-clamp-1 text-muted text-xs xl:hidden">
                <bdi>{prompt.owner}</bdi> · {modelName(prompt.model_target)}
              </p>
            </th>
            <DetailCell text={prompt.owner} />
            <DetailCell text={modelName(prompt.model_target)} />
            {ENVIRONMENTS.map((environment) => (
              <td key={environment}>
                <ServedVersion prompt={prompt} environment={environment} />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
