'use client';

import { Loaded } from '@/components/api/loaded';
import { schemaText } from '@/components/code/schema-text';
import { schemaHref } from '@/components/shell/hrefs';
import { Callout } from '@/components/ui/callout';
import { Card } from '@/components/ui/card';
import { CodeBlock } from '@/components/ui/code-block';
import { Link } from '@/components/ui/link';
import type { VersionDetail } from '@/lib/api/routes/prompts';
import { TemplateText } from './template-text';
import { TextCard } from './text-card';
import { type PromptView, useVersion } from './use-version';
import { VersionFacts } from './version-facts';

function Examples({ examples }: Pick<VersionDetail, 'examples'>) {
  if (examples.length === 0) return null;
  return (
    <Card title="Examples">
      <ol className="divide-y">
        {examples.map((example, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: a version's examples never change.
          <li key={index} className="grid gap-3 px-4 py-3 *:min-w-0 md:grid-cols-2">
            {(['user', 'assistant'] as const).map((turn) => (
              <div key={turn}>
                <h3 className="mb-1 text-muted text-xs">{`Example ${index + 1}, ${turn}`}</h3>
                <CodeBlock label={`Example ${index + 1}, ${turn}`}>{example[turn]}</CodeBlock>
              </div>
            ))}
          </li>
        ))}
      </ol>
    </Card>
  );
}

function Texts({ detail }: { detail: VersionDetail }) {
  const { system, user_template, schema_ref } = detail;
  return (
    <div className="flex min-w-0 flex-col gap-4">
      <TextCard title="System prompt" text={system} whenEmpty="None.">
        <TemplateText source={system} />
      </TextCard>
      <TextCard title="User template" text={user_template}>
        <TemplateText source={user_template} />
      </TextCard>
      <Examples examples={detail.examples} />
      <TextCard
        title="Input schema"
        text={schemaText(detail.input_schema)}
        whenEmpty="This version declares none."
      />
      <TextCard
        title="Output schema"
        text={schemaText(detail.schema)}
        whenEmpty="None: the output is free text."
        badge={
          schema_ref && (
            <Link
              href={schemaHref(schema_ref)}
              className="wrap-anywhere rounded-sm text-accent hover:underline"
            >
              <code>{schema_ref}</code>
            </Link>
          )
        }
      />
    </div>
  );
}

function Warnings({ prompt, version }: PromptView) {
  const { deprecated, releases = [] } = prompt.versions.find((each) => each.version === version) ?? {};
  // The last release in each environment counts: a version can be released again after a rollback.
  const current = [...new Map(releases.map((release) => [release.environment, release])).values()];
  return (
    <>
      {deprecated && (
        <Callout tone="warning" title="This version is deprecated.">
          It is never latest. References pinned to it still resolve, with a warning.
        </Callout>
      )}
      {current
        .filter((release) => release.rolled_back)
        .map(({ environment, rollback_reason }) => (
          <Callout key={environment} tone="warning" title={`This version was rolled back in ${environment}.`}>
            <bdi>{rollback_reason}</bdi>
          </Callout>
        ))}
    </>
  );
}

export function ContentTab({ prompt, version }: PromptView) {
  return (
    <Loaded query={useVersion(prompt, version)}>
      {(detail) => (
        <>
          <Warnings prompt={prompt} version={version} />
          <div className="grid items-start gap-4 lg:grid-cols-[1fr_20rem]">
            <Texts detail={detail} />
            <VersionFacts prompt={prompt} detail={detail} />
          </div>
        </>
      )}
    </Loaded>
  );
}
