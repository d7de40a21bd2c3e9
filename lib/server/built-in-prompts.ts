import type { PromptFile } from '@/lib/gate/prompt-files/prompt-file';
import { readPromptFolder } from '@/lib/gate/prompt-files/read-folder';
import { packageFile } from './package-files';

let files: PromptFile[] | undefined;

/** The prompts that ship with Promptgate. They are read once in a process, however many databases it fills. */
export function builtInPrompts(): PromptFile[] {
  files ??= readPromptFolder(packageFile('prompts')).map((file) => {
    let cases: ReturnType<PromptFile['readCases']> | undefined;
    return { ...file, readCases: () => (cases ??= file.readCases()) };
  });
  return files;
}
