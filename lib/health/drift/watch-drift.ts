import { listAlerts } from '@/db/alerts';
import type { Database } from '@/db/database';
import { findDriftState, saveDriftState } from '@/db/drift-states';
import { listReleases, type ReleaseRow } from '@/db/releases';
import { getPolicy } from '@/lib/gate/policy';
import { rollBack } from '@/lib/gate/releases/roll-back';
import { promptName } from '@/lib/library/names';
import { latestIn } from '@/lib/library/resolution';
import { closeAlert, openAlert } from '../alerts/alert';
import type { RequestRecord } from '../request-record';
import { baselineOf, type Counts, type DriftState, initialState, observe, recordOf } from './detector';

const rate = ({ failed, judged }: Counts) => `${((100 * failed) / judged).toFixed(1)}%`;

async function stateOf(db: Database, release: ReleaseRow): Promise<DriftState | undefined> {
  return (await findDriftState(db, release.id)) as DriftState | undefined;
}

/** What the environment would serve without this release: what it replaced, and what a rollback returns to. */
const predecessorOf = (release: ReleaseRow, releases: ReleaseRow[]) =>
  latestIn(
    releases.filter((other) => other !== release),
    release.environment,
  );

async function firstState(db: Database, predecessor: ReleaseRow | undefined): Promise<DriftState> {
  const state = predecessor && (await stateOf(db, predecessor));
  return initialState(state ? { version: predecessor.version, ...recordOf(state) } : null);
}

function describeRise(release: ReleaseRow, state: DriftState): string {
  const { suspect, predecessor } = state;
  const baseline = baselineOf(state);
  const against = {
    predecessor: `against ${rate(baseline)} for ${predecessor?.version}`,
    own: `against ${rate(baseline)} until then`,
    assumed: 'with no earlier traffic to compare',
  }[baseline.source];
  const what = `${promptName(release)} ${release.version} in ${release.environment}`;
  return `${what} broke its contract in ${suspect.failed} of ${suspect.judged} consecutive answers (${rate(suspect)}), ${against}.`;
}

/** Says whether the release was rolled back. */
async function raise(
  db: Database,
  release: ReleaseRow,
  state: DriftState,
  hasPredecessor: boolean,
): Promise<boolean> {
  const { id: release_id, version, environment } = release;
  const message = describeRise(release, state);
  const alert = await openAlert(db, {
    kind: 'drift',
    subject: promptName(release),
    release_id,
    version,
    environment,
    message,
  });
  // Never automatically down to nothing: a version that often fails still beats none.
  if (!hasPredecessor || !(await getPolicy(db, environment)).auto_rollback) return false;
  const reason = `The policy rolls back automatically on alert ${alert.id}. ${message}`;
  await rollBack(db, 'system', { ref: release, reason });
  return true;
}

async function watchRelease(db: Database, first: RequestRecord, failures: boolean[]): Promise<void> {
  const releases = await listReleases(db, first);
  const release = first.environment && latestIn(releases, first.environment);
  // Only what an environment serves is watched: no rollback could help a pin to an older version.
  if (!release || release.version !== first.version) return;

  const predecessor = predecessorOf(release, releases);
  let state = (await stateOf(db, release)) ?? (await firstState(db, predecessor));
  const findOpen = async () =>
    (await listAlerts(db, { status: 'open', subject: promptName(release) })).find(
      (alert) => alert.release_id === release.id,
    );
  // A version that was replaced while it was alerting may be back, and then needs an alert again.
  let alerted = state.alerting && (await findOpen()) !== undefined;

  for (const failed of failures) {
    state = observe(state, failed);
    if (state.alerting === alerted) continue;
    alerted = state.alerting;
    const open = await findOpen();
    if (open) await closeAlert(db, 'system', open, 'recovered');
    else if (await raise(db, release, state, predecessor !== undefined)) break;
  }
  await saveDriftState(db, release.id, state);
}

/** Feeds applications' judged outputs to each release's detector, in order. Call it in a transaction. */
export async function watchDrift(db: Database, records: RequestRecord[]): Promise<void> {
  const streams = new Map<string, { first: RequestRecord; failures: boolean[] }>();
  for (const record of records) {
    if (!record.judged || record.traffic !== 'production') continue;
    const key = `${promptName(record)} ${record.version} ${record.environment}`;
    const stream = streams.get(key) ?? { first: record, failures: [] };
    streams.set(key, stream);
    stream.failures.push(record.failed_level !== null);
  }
  for (const { first, failures } of streams.values()) await watchRelease(db, first, failures);
}
