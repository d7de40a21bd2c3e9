import { Select } from '@/components/ui/controls';
import type { PromptDetail } from '@/lib/library/describe-prompt';
import { ENVIRONMENTS } from '@/lib/library/environments';

interface VersionSelectProps {
  prompt: PromptDetail;
  label: string;
  value: string;
  onValueChange: (version: string) => void;
}

export function VersionSelect({ prompt, label, ...choice }: VersionSelectProps) {
  const options = prompt.versions.map(({ version, deprecated }) => {
    const notes = deprecated
      ? ['deprecated']
      : ENVIRONMENTS.filter((name) => prompt.environments[name]?.version === version);
    return [version, notes.length > 0 ? `${version} (${notes.join(', ')})` : version];
  });
  return <Select aria-label={label} className="max-w-52" options={Object.fromEntries(options)} {...choice} />;
}
