import type { ReactNode } from 'react';
import { metadataOf } from '@/components/diff/version-parts';
import { Card, CardFooter } from '@/components/ui/card';
import { CopyableValue } from '@/components/ui/copy';
import { Time } from '@/components/ui/time';
import type { VersionDetail } from '@/lib/api/routes/prompts';
import { propertiesOf } from '@/lib/contracts/json-schema';
import type { PromptDetail } from '@/lib/library/describe-prompt';
import { ENVIRONMENTS } from '@/lib/library/environments';
import { referenceOf } from './reference-of';
import { resolvedVersion } from './resolution-words';

export function VersionFacts({ prompt, detail }: { prompt: PromptDetail; detail: VersionDetail }) {
  const { version, created, last_tested, deprecated } = detail;
  const facts: Record<string, ReactNode> = {
    ...metadataOf(detail),
    Inputs: [...propertiesOf(detail.inputs).keys()].join(', ') || 'None',
    Created: <Time value={created} />,
    'Last tested': last_tested ? <Time value={last_tested} /> : 'Never',
    ...(deprecated && { Deprecated: <Time value={deprecated} /> }),
  };
  return (
    <Card title={`Version ${version}`} className="wrap-anywhere">
      <p className="user-text whitespace-pre-wrap border-b px-4 py-3">{detail.changelog}</p>
      <dl className="grid grid-cols-[max-content_1fr] gap-x-4 gap-y-1.5 px-4 py-3">
        {Object.entries(facts).map(([name, value]) => (
          <div key={name} className="contents">
            <dt className="text-muted">{name}</dt>
            <dd>
              <bdi>{value}</bdi>
            </dd>
          </div>
        ))}
      </dl>
      <CardFooter className="flex flex-col items-start">
        <h3 className="mb-1 text-muted text-xs">References that always give this version</h3>
        {ENVIRONMENTS.filter((environment) => resolvedVersion(prompt, environment, version)).map(
          (environment) => (
            <CopyableValue
              key={environment}
              name="reference"
              value={referenceOf(prompt, environment, version)}
            />
          ),
        )}
      </CardFooter>
    </Card>
  );
}
