import { EnvironmentActions } from '@/components/releases/environment-actions';
import { promptHref } from '@/components/shell/hrefs';
import { Badge } from '@/components/ui/badge';
import { CopyableValue } from '@/components/ui/copy';
import { Link } from '@/components/ui/link';
import type { PromptDetail } from '@/lib/library/describe-prompt';
import { ENVIRONMENTS } from '@/lib/library/environments';
import { referenceOf } from './reference-of';
import { explainResolution } from './resolution-words';

export function EnvironmentCards({ prompt }: { prompt: PromptDetail }) {
  return (
    <div className="grid rounded-lg border bg-surface shadow-xs max-lg:divide-y lg:grid-cols-3 lg:divide-x">
      {ENVIRONMENTS.map((environment) => {
        const served = prompt.environments[environment];
        return (
          <section
            key={environment}
            aria-label={environment}
            className="flex min-w-0 gap-0.5 px-4 py-2 max-lg:flex-wrap lg:flex-col"
          >
            <div className="flex min-h-7 flex-wrap items-center gap-x-2">
              <h2 className="font-medium">{environment}</h2>
              {served ? (
                <Link
                  href={promptHref(prompt, { version: served.version })}
                  className="wrap-anywhere rounded-sm font-medium font-mono text-accent hover:underline"
                >
                  {served.version}
                </Link>
              ) : (
                <span className="text-muted">None</span>
              )}
              {served?.resolved_by === 'prod_fallback' && <Badge>from prod</Badge>}
            </div>
            <EnvironmentActions
              prompt={prompt}
              environment={environment}
              className="-mr-2 ml-auto lg:order-last lg:mt-auto lg:pt-1"
            />
            <p className="wrap-anywhere w-full text-muted text-xs">
              {explainResolution(prompt, environment)}
            </p>
            {served && (
              <div className="flex w-full">
                <CopyableValue name="reference" value={referenceOf(prompt, environment, 'latest')} />
              </div>
            )}
          </section>
        );
      })}
    </div>
  );
}
