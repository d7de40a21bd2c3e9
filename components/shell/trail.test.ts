import { expect, test } from 'vitest';
import { trailOf } from './trail';

test.for([
  ['/', ['Summarizer']],
  ['/library/support/triage', ['Library', 'support/triage']],
  ['/library/new/article', ['Library', 'new/article']],
  ['/schemas/new', ['Schemas', 'New']],
  ['/schemas/summary.v1', ['Schemas', 'summary.v1']],
  ['/schemas/%E0', ['Schemas', '%E0']],
  ['/changes/12/edit', ['Changes', '#12', 'Edit']],
  ['/changes/12/edit', ['Changes', '#12', 'Edit']],
  ['/test-runs/7', ['Test run 7']],
  ['/elsewhere', []],
])('%s reads as %j', ([path, labels]) => expect(trailOf(path).map(({ label }) => label)).toEqual(labels));
