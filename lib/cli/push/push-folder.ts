import { AppError } from '@/lib/errors/app-error';
import type { Change } from '@/lib/gate/changes/change';
import { listPromptFiles, readPromptFile } from '@/lib/gate/prompt-files/read-folder';
import { promptName } from '@/lib/library/names';
import { counted } from '@/lib/text/counted';
import type { Remote } from '../remote';
import { remark, say } from '../say';
import { planPush, type Step } from './plan-push';

const PROGRESS_EVERY = 25;

const WORDS = {
  released: ['is already released', 'is already released'],
  unchanged: ['is already drafted', 'is already drafted'],
  update: ['updated', 'would be updated'],
  open: ['opened as a draft', 'would be opened as a draft'],
};

/** Plans every file, and reports all their faults before anything is written. */
async function planFolder(remote: Remote, folder: string): Promise<Step[]> {
  const { prompts, others } = listPromptFiles(folder);
  if (others.length > 0)
    remark(`Not read as prompts: ${others.slice(0, 10).join(', ')}${others.length > 10 ? ', …' : ''}`);
  if (prompts.length === 0) {
    throw new AppError(
      'validation_error',
      `${folder} has no prompts. Write them as {agent}/{variant}.yaml or as Markdown files.`,
    );
  }
  const user = await remote.call<{ id: string; email: string }>('/account');
  const steps = new Map<string, Step>();
  const faults: string[] = [];
  for (const [index, path] of prompts.entries()) {
    try {
      const file = readPromptFile(folder, path, user.email);
      const name = promptName(file.draft);
      const twin = steps.get(name);
      if (twin) faults.push(`${path}: It would be ${name}, as ${twin.file.path} is. Rename one of them.`);
      else steps.set(name, await planPush(remote, file, user.id));
    } catch (error) {
      if (!(error instanceof AppError)) throw error;
      faults.push(error.message);
    }
    if ((index + 1) % PROGRESS_EVERY === 0) remark(`Checked ${index + 1} of ${prompts.length}`);
  }
  for (const fault of faults) remark(fault);
  if (faults.length > 0)
    throw new AppError(
      'validation_error',
      `Nothing was pushed. Correct the ${counted(faults.length, 'file')} above.`,
    );
  return [...steps.values()];
}

/** Gives the id of the step's change, if it has one. */
async function apply(remote: Remote, { action, draft, change, suite }: Step): Promise<number | undefined> {
  const opened = action === 'open' ? await remote.call<Change>('/changes', { body: draft }) : change;
  if (action === 'update') {
    await remote.call(`/changes/${change?.id}`, {
      method: 'PATCH',
      body: { ...draft, revision: change?.revision },
    });
  }
  if (suite) {
    await remote.call(`/suites/${promptName(draft)}`, {
      method: 'PUT',
      body: { cases: suite.cases, revision: suite.revision },
    });
  }
  return opened?.id;
}

export async function pushFolder(remote: Remote, folder: string, dryRun: boolean): Promise<void> {
  for (const step of await planFolder(remote, folder)) {
    const { file, draft, action, suite } = step;
    const id = dryRun ? step.change?.id : await apply(remote, step);
    const link = id === undefined ? '' : `: change ${id}, ${remote.changeUrl(id)}`;
    say(`${promptName(draft)} ${draft.version} ${WORDS[action][Number(dryRun)]}${link}`);
    if (suite) {
      say(
        `  Its suite ${dryRun ? 'would be' : 'was'} replaced: ${counted(suite.added, 'case')} added, ${suite.removed} removed.`,
      );
    }
    if (action === 'open' || action === 'update')
      for (const note of file.notes) say(`  ${file.path}: ${note}`);
  }
}
