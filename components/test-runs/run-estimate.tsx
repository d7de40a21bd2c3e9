import { formatCost } from '@/components/envelope/format';
import type { Estimate } from '@/lib/suites/runs/estimate-run';
import { counted } from '@/lib/text/counted';

function priceOf({ calls, graded_checks, cost_usd }: Estimate): string {
  if (calls === 0) return graded_checks > 0 ? 'Only grading has a cost' : 'No cost';
  return cost_usd === null ? 'Cost unknown: the model has no price' : `About ${formatCost(cost_usd)}`;
}

export function RunEstimate({ estimate }: { estimate: Estimate }) {
  const { cases, calls, graded_checks, baseline_version, cost_usd, cost_at_limit_usd } = estimate;
  const sentences = [
    `${counted(cases, 'case')}, ${calls > 0 ? counted(calls, 'model call') : 'no model calls'}.`,
    baseline_version && `Version ${baseline_version} runs on the same cases, for comparison.`,
    cost_at_limit_usd !== cost_usd &&
      `${formatCost(cost_at_limit_usd)} if every answer reaches its token limit.`,
    graded_checks > 0 && `Rubrics add ${counted(graded_checks, 'grading call')}, not priced here.`,
  ];
  return (
    <div role="status" aria-label="Estimate" className="rounded-md bg-subtle px-3 py-2.5">
      <p className="font-semibold text-base">{priceOf(estimate)}</p>
      <p className="wrap-anywhere text-muted">{sentences.filter(Boolean).join(' ')}</p>
    </div>
  );
}
