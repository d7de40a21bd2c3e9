import { Pencil } from 'lucide-react';
import { useHasRole } from '@/components/account/use-role';
import { editorHref, promptHref } from '@/components/shell/hrefs';
import { Badge } from '@/components/ui/badge';
import { buttonStyles } from '@/components/ui/button-styles';
import { cn } from '@/components/ui/cn';
import { formatList } from '@/components/ui/format';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { TEXT_LINK } from '@/components/ui/text-link';
import { ENVIRONMENTS } from '@/lib/library/environments';
import { promptName } from '@/lib/library/names';
import { CloseButton } from './close-button';
import { StatusBadge } from './status-badge';
import type { ChangeView } from './use-change';

export function ChangeHeader({ change, gate }: ChangeView) {
  const { id, kind, status, target, author, editors } = change;
  const mayAct = useHasRole('author') && status === 'open';
  const source = ENVIRONMENTS[ENVIRONMENTS.indexOf(target) - 1];
  const place = (environment: string) => <strong className="font-medium text-ink">{environment}</strong>;
  return (
    <PageHeader
      title={`${promptName(change)} ${change.version}`}
      badges={
        <>
          <span role="status">
            <StatusBadge standing={status} />
          </span>
          {status === 'released' && gate.self_reviewed && <Badge tone="warning">Self-reviewed</Badge>}
        </>
      }
      description={
        <>
          {source ? <>Promotion from {place(source)}</> : 'New version'} to {place(target)}
          {gate.base && `, in place of ${gate.base.version}`} · by <bdi>{author.name}</bdi>
          {editors.length > 0 && `, with edits by ${formatList(editors.map(({ name }) => name))}`} ·{' '}
          <Link href={promptHref(change)} className={cn(TEXT_LINK, 'whitespace-nowrap font-normal')}>
            View the prompt
          </Link>
        </>
      }
      actions={
        mayAct && (
          <>
            <CloseButton change={change} />
            {kind === 'draft' && (
              <Link href={editorHref(id)} className={buttonStyles({})}>
                <Pencil />
                Edit
              </Link>
            )}
          </>
        )
      }
    />
  );
}
