import { promptHref } from '@/components/shell/hrefs';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import type { SchemaDetail } from '@/lib/contracts/registry';
import { promptName } from '@/lib/library/names';

export function UsedBy({ versions }: { versions: SchemaDetail['used_by'] }) {
  const prompts = [...new Map(versions.map((each) => [promptName(each), each]))];
  return (
    <Card title="Used by">
      {prompts.length === 0 ? (
        <p className="p-4 text-muted">
          No released version uses it yet. Choose it as the output schema of a draft.
        </p>
      ) : (
        <ul className="divide-y">
          {prompts.map(([name, prompt]) => (
            <li key={name} className="flex flex-wrap items-center gap-x-1.5 gap-y-1 px-4 py-2.5">
              <Link
                href={promptHref(prompt)}
                className="wrap-anywhere mr-auto rounded-sm font-medium hover:underline"
              >
                {name}
              </Link>
              {versions
                .filter((each) => promptName(each) === name)
                .map(({ version, deprecated }) => (
                  <Badge key={version} tone={deprecated ? 'warning' : 'neutral'} className="wrap-anywhere">
                    {version}
                    {deprecated && ' deprecated'}
                  </Badge>
                ))}
            </li>
          ))}
        </ul>
      )}
    </Card>
  );
}
