import semver from 'semver';
import type { Services } from '@/lib/api/services';
import type { Draft } from '@/lib/gate/changes/draft';
import { readPromptFolder } from '@/lib/gate/prompt-files/read-folder';
import { packageFile } from '@/lib/server/package-files';
import { addSampleAccount, type SampleAccount } from './accounts';
import { sampleTeam, type Team } from './team';

/** The next patch version, with one more constraint. */
const amended = (draft: Draft, rule: string, changelog: string): Draft => ({
  ...draft,
  version: semver.inc(draft.version, 'patch') ?? draft.version,
  system: `${draft.system}\n- ${rule}`,
  changelog,
});

/** A release that was rolled back, and a draft whose new schema fails a case. */
async function tickets(team: Team): Promise<void> {
  const first = await team.adopt('ticket-classification');
  await team.ship(first, 'prod');
  const second = amended(
    first,
    'Anything that mentions money is billing.',
    'Send all talk of money to billing.',
  );
  await team.ship(second, 'prod');
  await team.rollBack(second, 'prod', 'Sample: bug reports about the checkout page were going to billing.');
  const renamed = {
    ...first,
    version: '2.0.0',
    changelog: 'Rename the account queue to access.',
    system: first.system.replace('- account:', '- access:'),
    schema_ref: 'ticket-queue.v2',
    new_schema: { type: 'string', enum: ['billing', 'bug', 'access', 'feature_request', 'other'] },
  };
  await team.test(await team.open(renamed));
}

/** A promotion that waits for approval, and a draft that was sent back. */
async function invoices(team: Team): Promise<void> {
  const first = await team.adopt('field-extraction');
  await team.ship(first, 'prod');
  const second = amended(
    first,
    'Ignore amounts that were paid earlier.',
    'Keep past payments out of the total.',
  );
  await team.ship(second, 'staging');
  await team.test(await team.promote(second, 'prod'));
  const guess = amended(second, 'If no currency is given, assume euros.', 'Default to euros.');
  await team.review(
    await team.test(await team.open(guess)),
    'request_changes',
    'Sample: this guesses a value, and callers rely on null to mean that the invoice does not say.',
  );
}

/** Versions in staging and in dev, and a draft that is ready to release. */
async function codeReviews(team: Team): Promise<void> {
  const first = await team.adopt('code-review');
  await team.ship(first, 'staging');
  const second = amended(first, 'Skip generated files.', 'Skip generated files.');
  await team.ship(second, 'dev');
  const third = amended(second, 'Put the most serious finding first.', 'Order findings by severity.');
  await team.review(await team.test(await team.open(third)), 'approve', 'Sample: easier to act on. Thanks.');
}

/** A draft of each built-in prompt, which has passed on offline evidence and awaits review. */
async function builtIns(team: Team): Promise<void> {
  for (const { draft } of readPromptFolder(packageFile('prompts'))) {
    const next = amended(draft, 'Give each figure with its unit.', 'Keep units with figures.');
    await team.test(await team.open(next));
  }
}

/** Fills a new installation with sample accounts and with changes at every stage. */
export async function seedDemo(services: Services, url: string): Promise<SampleAccount[]> {
  const admin = await addSampleAccount(services, 'admin', url);
  const reviewer = await addSampleAccount(services, 'reviewer', url);
  const author = await addSampleAccount(services, 'author', url);
  const viewer = await addSampleAccount(services, 'viewer', url);

  const team = sampleTeam(services, author.actor, reviewer.actor);
  for (const story of [tickets, invoices, codeReviews, builtIns]) await story(team);
  // A new prompt that nobody has tested yet.
  await team.open(await team.adopt('agent-handoff'));
  return [admin, reviewer, author, viewer];
}
