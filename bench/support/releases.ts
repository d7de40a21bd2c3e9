import type { Server } from './installation';
import { SAMPLE } from './library';

/** Opens the gate of dev to one person and to recorded evidence, so that a benchmark can release through it. */
export async function prepareReleases({ call }: Server) {
  await call('PATCH', '/policies/dev', { approvals: 0, evidence: ['recorded'] });
  await call('PUT', '/suites/bench/echo', {
    cases: [{ assert: [{ type: 'equals', value: 'Hi' }], providerOutput: 'Hi' }],
  });
  return {
    reference: 'bench/dev/echo/latest',
    /** Drafts and tests a version, and gives the function that releases it. */
    async prepare(version: string): Promise<() => Promise<unknown>> {
      const draft = { ...SAMPLE, agent: 'bench', variant: 'echo', version, user_template: 'Say hi.' };
      const { id } = await call('POST', '/changes', draft);
      await call('POST', `/changes/${id}/test-runs?wait=true`);
      return () => call('POST', `/changes/${id}/release`);
    },
  };
}
