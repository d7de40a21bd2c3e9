import * as audit from './schema/audit';
import * as auth from './schema/auth';
import * as budgets from './schema/budgets';
import * as capture from './schema/capture';
import * as changes from './schema/changes';
import * as gate from './schema/gate';
import * as health from './schema/health';
import * as library from './schema/library';
import * as limits from './schema/limits';
import * as suites from './schema/suites';
import * as webhooks from './schema/webhooks';

/** Every table, as SQLite has it. PostgreSQL's are derived from these. A query takes its own from `db.tables`. */
export const tables = {
  ...audit,
  ...auth,
  ...budgets,
  ...capture,
  ...changes,
  ...gate,
  ...health,
  ...library,
  ...limits,
  ...suites,
  ...webhooks,
};

export type Tables = typeof tables;

export type Row<Name extends keyof Tables> = Tables[Name]['$inferSelect'];

export type NewRow<Name extends keyof Tables> = Tables[Name]['$inferInsert'];
