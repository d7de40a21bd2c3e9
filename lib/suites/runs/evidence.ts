/**
 * What a run's outputs came from.
 * - `model`: a provider that serves the version's target.
 * - `offline`: the extractive engine, which does not read the prompt and so checks only the contract.
 * - `recorded`: outputs supplied with the cases.
 */
export const EVIDENCE_KINDS = ['model', 'offline', 'recorded'] as const;

export type Evidence = (typeof EVIDENCE_KINDS)[number];
