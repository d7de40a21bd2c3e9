import { getTableConfig } from 'drizzle-orm/sqlite-core';
import { expect, test } from 'vitest';
import { openStorage } from '@/testing/databases';
import { query } from '@/testing/faults/installation';
import { freshPostgres } from '@/testing/postgres/databases';
import { queryPostgres } from '@/testing/postgres/query';
import { temporaryFolder } from '@/testing/temporary-folder';
import { databaseIn } from '../sqlite/data-folder';
import { tables } from '../tables';

// Each side is read from a database that its migrations built, as one line for each fact.

const SQLITE_FACTS = `
WITH t AS (SELECT name FROM sqlite_master WHERE type = 'table' AND name != 'sqlite_sequence')
SELECT t.name || '.' || c.name || ' ' || lower(c.type) || iif(c."notnull", ' not null', '')
  || coalesce(' default ' || c.dflt_value, '') AS fact FROM t, pragma_table_info(t.name) c
UNION ALL SELECT t.name || ' key ' || group_concat(c.name, ',' ORDER BY c.pk)
  FROM t, pragma_table_info(t.name) c WHERE c.pk GROUP BY t.name
UNION ALL SELECT t.name || iif(i."unique", ' unique ', ' index ') || group_concat(c.name, ',' ORDER BY c.seqno)
  FROM t, pragma_index_list(t.name) i, pragma_index_info(i.name) c WHERE i.origin != 'pk' GROUP BY i.name
UNION ALL SELECT t.name || '.' || k."from" || ' refers to ' || k."table" || '.' || k."to"
  FROM t, pragma_foreign_key_list(t.name) k
UNION ALL SELECT tbl_name || ' trigger ' || name FROM sqlite_master WHERE type = 'trigger'`;

const POSTGRES_FACTS = `
WITH t AS (SELECT oid, relname AS name FROM pg_class
  WHERE relkind = 'r' AND relnamespace = 'public'::regnamespace AND relname != 'promptgate_migrations')
SELECT t.name || '.' || c.attname || ' '
  || CASE c.atttypid::regtype::text WHEN 'bigint' THEN 'integer' WHEN 'boolean' THEN 'integer'
     WHEN 'double precision' THEN 'real' WHEN 'text' THEN 'text' END
  || CASE WHEN c.attnotnull THEN ' not null' ELSE '' END
  || coalesce(' default ' || pg_get_expr(d.adbin, d.adrelid), '') AS fact
  FROM t JOIN pg_attribute c ON c.attrelid = t.oid AND c.attnum > 0 AND NOT c.attisdropped
  LEFT JOIN pg_attrdef d ON d.adrelid = t.oid AND d.adnum = c.attnum
UNION ALL SELECT t.name || CASE WHEN i.indisprimary THEN ' key ' WHEN i.indisunique THEN ' unique ' ELSE ' index ' END
  || (SELECT string_agg(c.attname, ',' ORDER BY k.place) FROM unnest(i.indkey) WITH ORDINALITY k(number, place)
      JOIN pg_attribute c ON c.attrelid = t.oid AND c.attnum = k.number)
  FROM t JOIN pg_index i ON i.indrelid = t.oid
UNION ALL SELECT t.name || '.' || own.attname || ' refers to ' || k.confrelid::regclass || '.' || other.attname
  FROM t JOIN pg_constraint k ON k.conrelid = t.oid AND k.contype = 'f'
  JOIN pg_attribute own ON own.attrelid = t.oid AND own.attnum = k.conkey[1]
  JOIN pg_attribute other ON other.attrelid = k.confrelid AND other.attnum = k.confkey[1]
UNION ALL SELECT t.name || ' trigger ' || tgname FROM t JOIN pg_trigger ON tgrelid = t.oid
  WHERE NOT tgisinternal AND tgname NOT LIKE '%truncate'`;

const sorted = (rows) => rows.map(({ fact }) => fact).sort();

test('both databases have the same tables, columns, keys, indexes and triggers, which are those of db/schema', async () => {
  const folder = temporaryFolder();
  await openStorage({ PROMPTGATE_DATA: folder });
  const sqlite = sorted(query(databaseIn(folder), SQLITE_FACTS));
  expect(sorted(await queryPostgres(await freshPostgres(), POSTGRES_FACTS))).toEqual(sqlite);

  const declared = Object.values(tables).map(getTableConfig);
  const columns = declared.flatMap(({ name, columns }) => columns.map((column) => `${name}.${column.name}`));
  const migrated = sqlite
    .filter((fact) => / (integer|real|text)\b/.test(fact))
    .map((fact) => fact.split(' ')[0]);
  expect(migrated.sort()).toEqual(columns.sort());
  for (const { name, indexes } of declared) {
    for (const { config } of indexes) {
      const kind = config.unique ? 'unique' : 'index';
      expect(sqlite).toContain(`${name} ${kind} ${config.columns.map((column) => column.name)}`);
    }
  }
});
