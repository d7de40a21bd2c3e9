import type { Verdict } from '../verdict/verdict';

export const STAGES = ['needs_work', 'needs_tests', 'needs_review', 'ready'] as const;

/** An open change's verdict in one word: what it is waiting for next. */
export function stageOf({ conditions }: Verdict): (typeof STAGES)[number] {
  const missing = conditions.filter((condition) => !condition.met).map((condition) => condition.id);
  if (missing.some((id) => !['suite', 'test_run', 'approvals'].includes(id))) return 'needs_work';
  if (missing.some((id) => id !== 'approvals')) return 'needs_tests';
  return missing.length > 0 ? 'needs_review' : 'ready';
}
