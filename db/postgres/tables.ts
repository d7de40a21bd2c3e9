import { getTableColumns, getTableName } from 'drizzle-orm';
import * as pg from 'drizzle-orm/pg-core';
import { getTableConfig, type SQLiteColumn, type SQLiteTable } from 'drizzle-orm/sqlite-core';
import { tables } from '../tables';

// Text sorts and compares byte by byte, as in SQLite, whatever the database's locale.
const TEXT = 'text COLLATE "C"';

const text = pg.customType<{ data: string }>({ dataType: () => TEXT });

// Not jsonb, which would reorder a schema's keys and refuse \u0000.
const json = pg.customType<{ data: unknown; driverData: string }>({
  dataType: () => 'text',
  toDriver: (value) => JSON.stringify(value),
  fromDriver: (value) => JSON.parse(value),
});

const milliseconds = pg.customType<{ data: Date; driverData: string }>({
  dataType: () => 'bigint',
  toDriver: (value) => String(value.getTime()),
  fromDriver: (value) => new Date(Number(value)),
});

/** Whether the database numbers a table's rows. A key that refers to another table is always given. */
export function isNumbered(column: SQLiteColumn): boolean {
  const { foreignKeys } = getTableConfig(column.table as SQLiteTable);
  const refers = foreignKeys.some((key) => key.reference().columns.includes(column));
  return column.primary && column.columnType === 'SQLiteInteger' && !refers;
}

function typeOf(column: SQLiteColumn): pg.PgColumnBuilderBase {
  switch (column.columnType) {
    case 'SQLiteText':
      return text(column.name);
    case 'SQLiteTextJson':
      return json(column.name);
    case 'SQLiteTimestamp':
      return milliseconds(column.name);
    case 'SQLiteBoolean':
      return pg.boolean(column.name);
    case 'SQLiteReal':
      return pg.doublePrecision(column.name);
    case 'SQLiteInteger': {
      const integer = pg.bigint(column.name, { mode: 'number' });
      return isNumbered(column) ? integer.generatedByDefaultAsIdentity() : integer;
    }
    default:
      throw new Error(`No PostgreSQL type is chosen for ${column.columnType}`);
  }
}

function deriveColumn(column: SQLiteColumn): pg.PgColumnBuilder {
  const builder = typeOf(column) as pg.PgColumnBuilder;
  if (column.primary) builder.primaryKey();
  if (column.notNull) builder.notNull();
  if (column.isUnique) builder.unique();
  if (column.default !== undefined) builder.default(column.default);
  return builder;
}

/** The same columns among those of another table. */
function same<Column extends { name: string }>(
  wanted: readonly object[],
  among: Record<string, Column>,
): [Column, ...Column[]] {
  const [first, ...others] = wanted.flatMap((column) =>
    Object.values(among).filter(({ name }) => 'name' in column && name === column.name),
  );
  if (!first || others.length + 1 !== wanted.length) throw new Error('Only plain columns can be in a key');
  return [first, ...others];
}

const derived = new Map<SQLiteTable, pg.PgTable>();

function derive(table: SQLiteTable): pg.PgTable {
  const known = derived.get(table);
  if (known) return known;

  const { name, primaryKeys, uniqueConstraints, indexes, foreignKeys } = getTableConfig(table);
  const columns = Object.entries(getTableColumns(table)).map(
    ([property, column]) => [property, deriveColumn(column)] as const,
  );
  const made = pg.pgTable(name, Object.fromEntries(columns), (own) => [
    ...primaryKeys.map((key) => pg.primaryKey({ name: `${name}_pkey`, columns: same(key.columns, own) })),
    ...uniqueConstraints.map((key) => pg.unique().on(...same(key.columns, own))),
    ...indexes.map(({ config }) =>
      (config.unique ? pg.uniqueIndex : pg.index)(config.name).on(...same(config.columns, own)),
    ),
    ...foreignKeys.map((key) => {
      const { columns, foreignTable, foreignColumns } = key.reference();
      return pg.foreignKey({
        name: `${name}_${columns.map((column) => column.name).join('_')}_to_${getTableName(foreignTable)}`,
        columns: same(columns, own),
        foreignColumns: same(foreignColumns, getTableColumns(derive(foreignTable))),
      });
    }),
  ]);
  derived.set(table, made);
  return made;
}

/** The schema is written once, in db/schema/. These tables hold the same values under the same names. */
export const postgresTables = Object.fromEntries(
  Object.entries(tables).map(([property, table]) => [property, derive(table)]),
);
