import type { TestCase } from '@/lib/suites/test-case';
import type { Draft } from '../changes/draft';

export const SCHEMAS_FOLDER = '_schemas';

export interface PromptFile {
  /** Relative to the folder, with forward slashes. */
  path: string;
  /** With its output schema as `new_schema`, if the folder holds it. */
  draft: Draft;
  /** Null when there is no suite file. On demand, since a suite is far larger than its prompt. */
  readCases(): TestCase[] | null;
  /** Each thing that was renamed or assumed. */
  notes: string[];
}
