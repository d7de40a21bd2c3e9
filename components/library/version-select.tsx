import { Select } from '@/components/ui/controls';
import type { PromptDetail } from '@/lib/library/describe-prompt';
import { versionOptions } from './version-options';

interface VersionSelectProps {
  prompt: PromptDetail;
  label: string;
  value: string;
  onValueChange: (version: string) => void;
}

export function VersionSelect({ prompt, label, ...choice }: VersionSelectProps) {
  return <Select aria-label={label} className="max-w-52" options={versionOptions(prompt)} {...choice} />;
}
