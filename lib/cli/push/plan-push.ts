import { schemaProblems } from '@/lib/contracts/admit-schema';
import { AppError, describeProblems } from '@/lib/errors/app-error';
import type { Change } from '@/lib/gate/changes/change';
import type { Draft } from '@/lib/gate/changes/draft';
import type { PromptFile } from '@/lib/gate/prompt-files/prompt-file';
import type { PromptDetail } from '@/lib/library/describe-prompt';
import { promptName } from '@/lib/library/names';
import { type VersionContent, versionContentSchema } from '@/lib/library/version';
import type { Suite } from '@/lib/suites/suite';
import type { TestCase } from '@/lib/suites/test-case';
import { openChangesOf } from '../open-changes';
import type { Remote } from '../remote';

export interface Step {
  file: PromptFile;
  draft: Draft;
  /** `released` and `unchanged` need no write. */
  action: 'released' | 'unchanged' | 'update' | 'open';
  change?: Pick<Change, 'id' | 'revision'>;
  /** Set when the suite differs. */
  suite?: { cases: TestCase[]; revision: number; added: number; removed: number };
}

const same = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);
const FIELDS = Object.keys(versionContentSchema.shape) as (keyof VersionContent)[];
const sameContent = (a: VersionContent, b: VersionContent) =>
  FIELDS.every((field) => same(a[field], b[field]));

/** The draft to send, which carries its schema only if the server lacks it. */
async function withSchemaChecked(remote: Remote, { path, draft }: PromptFile): Promise<Draft> {
  const { schema_ref, new_schema, input_schema } = draft;
  const fault = (message: string) => new AppError('validation_error', `${path}: ${message}`);
  for (const [field, schema] of Object.entries({ input_schema, [`schema ${schema_ref}`]: new_schema })) {
    const problems = schema ? schemaProblems(schema) : [];
    if (problems.length > 0) throw fault(`${field}: ${describeProblems(problems)}`);
  }
  if (!schema_ref) return draft;
  const registered = await remote.find<{ schema: unknown }>(`/schemas/${encodeURIComponent(schema_ref)}`);
  if (!registered && !new_schema)
    throw fault(`There is no schema ${schema_ref}. Add it as _schemas/${schema_ref}.json.`);
  if (registered && new_schema && !same(registered.schema, new_schema)) {
    throw fault(
      `${schema_ref} is registered with other content, and schemas never change. Give the file a new name.`,
    );
  }
  return registered ? { ...draft, new_schema: null } : draft;
}

async function planSuite(remote: Remote, file: PromptFile): Promise<Step['suite']> {
  const cases = file.readCases();
  if (!cases) return undefined;
  const { cases: stored, revision } = await remote.call<Suite>(`/suites/${promptName(file.draft)}`);
  if (same(cases, stored)) return undefined;
  const countOnlyIn = (these: TestCase[], those: TestCase[]) => {
    const others = new Set(those.map((each) => JSON.stringify(each)));
    return these.filter((each) => !others.has(JSON.stringify(each))).length;
  };
  return { cases, revision, added: countOnlyIn(cases, stored), removed: countOnlyIn(stored, cases) };
}

/** What pushing one file would do. It only reads. */
export async function planPush(remote: Remote, file: PromptFile, userId: string): Promise<Step> {
  const draft = await withSchemaChecked(remote, file);
  const step = { file, draft, suite: await planSuite(remote, file) };
  const { version } = draft;
  const name = promptName(draft);

  const released = await remote.find<VersionContent>(`/prompts/${name}/versions/${version}`);
  if (released && sameContent(released, draft)) return { ...step, action: 'released' };
  if (released) {
    const { next_version } = await remote.call<PromptDetail>(`/prompts/${name}`);
    const message = `${file.path}: ${name} ${version} is released with other content. Raise the version, to ${next_version} or higher.`;
    throw new AppError('validation_error', message);
  }

  const changes = await openChangesOf(remote, draft);
  const own = changes.find(
    (each) => each.kind === 'draft' && each.version === version && each.author.id === userId,
  );
  if (!own) return { ...step, action: 'open' };
  const change = await remote.call<Change>(`/changes/${own.id}`);
  if (sameContent(change, draft) && same(change.new_schema, draft.new_schema))
    return { ...step, action: 'unchanged', change };
  if (change.updated_by.id !== userId) {
    const message = `${file.path}: ${change.updated_by.name} has edited change ${own.id}, and a push would undo that. Edit it in the browser, or close it.`;
    throw new AppError('validation_error', message);
  }
  return { ...step, action: 'update', change };
}
