import type { Database } from '@/db/database';
import { readInstanceValue, writeInstanceValue } from '@/db/instance-values';
import { recordEvent } from '@/lib/audit/record-event';
import type { Actor } from './actor';

/** Whether people who have not signed in may spend money on the model tiers. */
export async function visitorsUseModels(db: Database): Promise<boolean> {
  return (await readInstanceValue(db, 'visitors_use_models')) === 'true';
}

export function setVisitorsUseModels(db: Database, by: Actor, open: boolean): Promise<void> {
  return db.transaction(async () => {
    if (open === (await visitorsUseModels(db))) return;
    await writeInstanceValue(db, 'visitors_use_models', String(open));
    const verb = open ? 'opened' : 'closed';
    await recordEvent(db, by, {
      action: `models.${verb}`,
      subject: 'visitors',
      summary: `${verb} the model tiers to visitors`,
    });
  });
}
