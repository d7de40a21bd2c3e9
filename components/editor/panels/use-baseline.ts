import { useApi } from '@/components/api/use-api';
import { referenceOf } from '@/components/library/reference-of';
import { versionOptions } from '@/components/library/version-options';
import { useUrlState } from '@/components/ui/use-url-state';
import type { VersionDetail } from '@/lib/api/routes/prompts';
import { type JsonObject, type JsonSchema, propertiesOf } from '@/lib/contracts/json-schema';
import type { PromptDetail } from '@/lib/library/describe-prompt';
import { ENVIRONMENTS } from '@/lib/library/environments';
import { promptName } from '@/lib/library/names';
import type { PromptId } from '@/lib/library/reference';

const NOTHING = 'none';

/** The released version that a draft runs beside: at first, the one served nearest to production. */
export function useBaseline(id: PromptId) {
  const path = `/prompts/${promptName(id)}`;
  const prompt = useApi<PromptDetail>(path).data;
  const [choice, choose] = useUrlState('beside', prompt?.head ?? NOTHING);
  const chosen = prompt?.versions.find(({ version }) => version === choice);
  const detail = useApi<VersionDetail>(`${path}/versions/${choice}`, { enabled: Boolean(chosen) }).data;

  return {
    /** Undefined while the prompt has no released version. */
    options: prompt?.versions.length ? { ...versionOptions(prompt), [NOTHING]: 'Nothing' } : undefined,
    choice: chosen?.version ?? NOTHING,
    choose,
    /** The same input, less the variables that only the draft has, which this version would refuse. */
    requestFor(input: JsonObject, draftInputs: JsonSchema) {
      const environment = ENVIRONMENTS.findLast((each) =>
        chosen?.releases.some((release) => release.environment === each),
      );
      if (!environment) return undefined;
      const isNew = (name: string) =>
        detail && propertiesOf(draftInputs).has(name) && !propertiesOf(detail.inputs).has(name);
      const leftOut = Object.keys(input).filter(isNew);
      return {
        path: `/playground/${referenceOf(id, environment, choice)}`,
        title: `Released ${choice}`,
        input: Object.fromEntries(Object.entries(input).filter(([name]) => !leftOut.includes(name))),
        note:
          leftOut.length > 0 ? `Run without ${leftOut.join(', ')}, which only the draft takes.` : undefined,
      };
    },
  };
}
