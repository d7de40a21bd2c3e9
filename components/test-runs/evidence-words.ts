import type { Evidence } from '@/lib/suites/runs/evidence';

export const EVIDENCE_WORDS: Record<Evidence, { title: string; shows: string; lacking: string }> = {
  model: {
    title: 'Model',
    shows: 'A real model answers each case, so this shows how the prompt behaves.',
    lacking: 'No configured model serves this version.',
  },
  offline: {
    title: 'Offline',
    shows:
      'The built-in extractive engine answers. It does not read the prompt, so this checks the contract and says nothing about the wording.',
    lacking: 'This prompt has no offline engine.',
  },
  recorded: {
    title: 'Recorded',
    shows:
      'Outputs saved with the cases are judged. This checks the schema and the assertions, not what a model would write for this prompt.',
    lacking: 'No case has a recorded output.',
  },
};
