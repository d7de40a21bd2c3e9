/** What reviewers may read. Any other topic, a new one included, is for admins. */
export const LIBRARY_TOPICS = [
  'change',
  'version',
  'release',
  'test_run',
  'suite',
  'schema',
  'policy',
  'alert',
] as const;
