import { desc, eq, isNotNull } from 'drizzle-orm';
import type { Database } from './database';
import type { Row } from './tables';

export type SchemaRow = Row<'schemas'>;

export async function findSchema(db: Database, name: string): Promise<SchemaRow | undefined> {
  const { schemas } = db.tables;
  const [row] = await db.orm.select().from(schemas).where(eq(schemas.name, name));
  return row;
}

export async function insertSchema(db: Database, row: SchemaRow): Promise<void> {
  const { schemas } = db.tables;
  await db.orm.insert(schemas).values(row);
}

export async function allSchemas(db: Database): Promise<SchemaRow[]> {
  const { schemas } = db.tables;
  return db.orm.select().from(schemas).orderBy(schemas.name);
}

/** Each prompt that has a version with a schema, once for each such schema. */
export async function allSchemaUsers(db: Database) {
  const { versions } = db.tables;
  const { schema_ref, agent, variant } = versions;
  return db.orm
    .selectDistinct({ schema_ref, agent, variant })
    .from(versions)
    .where(isNotNull(schema_ref))
    .orderBy(schema_ref, agent, variant);
}

/** By prompt, and the newest first within each. */
export async function versionsUsing(db: Database, name: string) {
  const { versions } = db.tables;
  const { agent, variant, version, deprecated } = versions;
  return db.orm
    .select({ agent, variant, version, deprecated })
    .from(versions)
    .where(eq(versions.schema_ref, name))
    .orderBy(agent, variant, desc(versions.id));
}
