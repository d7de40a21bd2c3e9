'use client';

import { Plug } from 'lucide-react';
import { Loaded } from '@/components/api/loaded';
import { useApi } from '@/components/api/use-api';
import { Card } from '@/components/ui/card';
import { CodeBlock } from '@/components/ui/code-block';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import type { Providers } from '@/lib/providers/describe-providers';
import { BudgetCard } from './budget-card';
import { TierList } from './tier-list';

const REFRESH_MS = 5000;

const SETTINGS = `# Claude
ANTHROPIC_API_KEY=your-key

# OpenAI
OPENAI_API_KEY=your-key

# Ollama, vLLM or another compatible server
OPENAI_BASE_URL=http://127.0.0.1:11434/v1
OPENAI_MODEL=your-model`;

export function ProvidersPage() {
  const query = useApi<Providers>('/providers', { refetchInterval: REFRESH_MS });
  return (
    <>
      <PageHeader
        title="Providers"
        description="The models that answer, what they cost, and how they are doing."
      />
      <Loaded query={query}>
        {(data) => (data.tiers.length > 0 ? <Configured {...data} /> : <NoModel />)}
      </Loaded>
    </>
  );
}

function Configured({ tiers, providers }: Providers) {
  return (
    <div className="flex shrink-0 flex-col gap-4">
      <div className="grid grid-cols-1 gap-4 md:grid-cols-2 xl:grid-cols-3">
        {providers.map((provider) => (
          <BudgetCard
            key={provider.name}
            provider={provider}
            unpriced={tiers.filter((tier) => tier.provider === provider.name && !tier.price)}
          />
        ))}
      </div>
      <TierList
        title="Tiers in cost order"
        note="A request goes to the cheapest tier that can serve it, then to the next."
        tiers={tiers.filter((tier) => !tier.targeted_only)}
        numbered
      />
      <TierList
        title="Only when named"
        note="These serve a version whose model target names them, and are never a fallback."
        tiers={tiers.filter((tier) => tier.targeted_only)}
      />
    </div>
  );
}

function NoModel() {
  return (
    <Card title="Tiers">
      <EmptyState
        icon={Plug}
        title="No model is configured"
        description="Until one is, only the summarizer answers, with its offline engine. Set one of these in the server’s environment and restart Promptgate."
      >
        <CodeBlock label="Settings for a model" className="w-full text-left">
          {SETTINGS}
        </CodeBlock>
        <p className="text-muted">
          For several providers, prices or rate limits, set <code>PROMPTGATE_PROVIDERS</code> to a providers
          file, as <code>docs/providers.md</code> describes.
        </p>
      </EmptyState>
    </Card>
  );
}
