import { ArrowRight, Check } from 'lucide-react';
import { useHasRole } from '@/components/account/use-role';
import { useModels } from '@/components/providers/use-models';
import { promptHref } from '@/components/shell/hrefs';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { SUMMARIZER_PROMPT } from '@/lib/summarizer/summary';

/** For a library that holds nothing of its team's own yet. */
export function FirstSteps() {
  const isAdmin = useHasRole('admin');
  const models = useModels();
  const steps = [
    {
      title: 'Connect a model',
      href: '/providers',
      done: Boolean(models?.length),
      text: models?.length
        ? 'One is configured, so tests and the playground call it.'
        : 'Until you do, tests judge the outputs that are recorded with their cases.',
    },
    isAdmin && {
      title: 'Invite a reviewer',
      href: '/settings?tab=people',
      text: 'A second person approves each release. If you work alone, you can allow self-review.',
    },
    {
      title: 'Write a prompt',
      href: '/changes/new',
      text: 'Start from an example with test cases. A checklist then leads it through dev and staging to prod.',
    },
    {
      title: 'Call it',
      href: promptHref(SUMMARIZER_PROMPT, { tab: 'call' }),
      text: 'Each prompt has a request that is ready to paste. The built-in one answers already.',
    },
  ].filter((step) => step !== false);

  return (
    <Card title="First steps" className="mt-6">
      <ol className="grid max-lg:divide-y lg:auto-cols-fr lg:grid-flow-col lg:divide-x">
        {steps.map(({ title, href, text, done }) => (
          <li key={href} className="relative px-4 py-3 hover:bg-subtle">
            <Link
              href={href}
              className="flex w-fit items-center gap-1.5 rounded-sm font-medium after:absolute after:inset-0"
            >
              {title}
              {done ? (
                <Check className="size-3.5 text-success" />
              ) : (
                <ArrowRight className="size-3.5 text-muted" />
              )}
            </Link>
            <p className="mt-0.5 text-pretty text-muted text-xs">{text}</p>
          </li>
        ))}
      </ol>
    </Card>
  );
}
