import { getTableColumns, sql } from 'drizzle-orm';
import { getTableConfig, type SQLiteTable } from 'drizzle-orm/sqlite-core';
import type { Queries } from './database';
import { type Tables, tables } from './tables';

export type TableName = keyof Tables;

export type AnyRow = Record<string, unknown>;

/** Few, because one test case or version can be large. */
const ROWS_AT_ONCE = 250;

/** Each table after those that it refers to. */
export function tablesInOrder(): TableName[] {
  const names = new Map<SQLiteTable, TableName>(
    Object.entries(tables).map(([name, table]) => [table, name as TableName]),
  );
  const ordered = new Set<TableName>();
  function visit(table: SQLiteTable): void {
    for (const key of getTableConfig(table).foreignKeys) visit(key.reference().foreignTable);
    const name = names.get(table);
    if (name) ordered.add(name);
  }
  for (const table of names.keys()) visit(table);
  return [...ordered];
}

function keyOf(name: TableName): string[] {
  const { columns, primaryKeys } = getTableConfig(tables[name]);
  const properties = new Map(
    Object.entries(getTableColumns<SQLiteTable>(tables[name])).map(([property, column]) => [
      column.name,
      property,
    ]),
  );
  const key = primaryKeys[0]?.columns ?? columns.filter((column) => column.primary);
  return key.map((column) => properties.get(column.name) ?? column.name);
}

/** A whole table in batches, in the order of its primary key, which is the same in both databases. */
export async function* everyRow(db: Queries, name: TableName): AsyncGenerator<AnyRow[]> {
  const table: SQLiteTable = db.tables[name];
  const key = keyOf(name);
  const columns = key.flatMap((property) => getTableColumns(table)[property] ?? []);
  let last: AnyRow | undefined;
  do {
    const after = last && sql`${columns} > ${key.map((property) => last?.[property])}`;
    const rows = await db.orm
      .select()
      .from(table)
      .where(after)
      .orderBy(...columns)
      .limit(ROWS_AT_ONCE);
    if (rows.length > 0) yield rows;
    last = rows[ROWS_AT_ONCE - 1];
  } while (last);
}
