import { isDeepStrictEqual } from 'node:util';
import { guardFormulas, unguardFormulas } from '@/lib/audit/csv-line';
import type { JsonObject, JsonSchema } from '@/lib/contracts/json-schema';
import type { TestCase } from '../../test-case';
import { isFilled } from '../reading';
import { columnOf, MAX_COLUMNS, REST, variablesIn } from './columns';
import { readExpected, writeExpected } from './expected-cell';
import { variableReader } from './variable-cell';

/** Characters that a CSV or XLSX file does not keep, and text that XLSX takes for an escape. */
const FRAGILE = /(?![\t\n])[\p{Cc}\p{Cs}\ufeff\ufffe\uffff]|(?<=_)x(?=[\da-f]{4}_)/giu;

const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** JSON that any cell keeps, and that needs no guard against formulas. */
function restCell(rest: JsonObject): string {
  const json = JSON.stringify(rest).replace(FRAGILE, escaped);
  return guardFormulas(json) === json ? json : json.replaceAll(';', escaped);
}

function comesBack(cell: string): boolean {
  if (!isFilled(cell) || cell.search(FRAGILE) >= 0) return false;
  return unguardFormulas(cell) === cell && unguardFormulas(guardFormulas(cell)) === cell;
}

/** The variables that can have a column, because its header would be read as their name. */
function variableColumns(cases: TestCase[], inputs: JsonSchema | null): string[] {
  const declared = variablesIn(inputs);
  const names = new Set(cases.flatMap(({ vars }) => Object.keys(vars)));
  const isRead = (name: string) => isDeepStrictEqual(columnOf(name, declared), { kind: 'variable', name });
  return [...names]
    .filter((name) => /^\w{1,100}$/.test(name) && comesBack(name) && isRead(name))
    .slice(0, MAX_COLUMNS / 2);
}

/**
 * A header and a row for each case. A part has a cell of its own only if it reads back from there exactly.
 * The rest of the case goes in the last column as JSON, and on into further ones if it is over `longestCell`.
 */
export function writeTable(cases: TestCase[], inputs: JsonSchema | null, longestCell?: number): string[][] {
  const fits = (cell: unknown): cell is string =>
    typeof cell === 'string' && cell.length <= (longestCell ?? Infinity) && comesBack(cell);
  const variables = variableColumns(cases, inputs).map((name) => ({
    name,
    read: variableReader(name, inputs),
  }));

  const rows = cases.map(({ description, providerOutput, vars, assert, metadata }) => {
    const otherVars = new Map(Object.entries(vars));
    const values = variables.map(({ name, read }) => {
      const value = otherVars.get(name);
      const cell = typeof value === 'string' ? value : JSON.stringify(value);
      if (!fits(cell) || !isDeepStrictEqual(read(cell).value, value)) return '';
      otherVars.delete(name);
      return cell;
    });
    // Assertions keep their order, so all those after one that has no cell go with it.
    const expected = assert.map(writeExpected);
    const misfit = expected.findIndex(
      (cell, i) => !fits(cell) || !isDeepStrictEqual(readExpected(cell), assert[i]),
    );
    const rest = restCell({
      description: fits(description) ? undefined : description,
      vars: otherVars.size > 0 ? Object.fromEntries(otherVars) : undefined,
      assert: misfit < 0 ? undefined : assert.slice(misfit),
      providerOutput: fits(providerOutput) ? undefined : providerOutput,
      metadata,
    });
    // A character may take two of a cell's places.
    const pieces = longestCell ? rest.match(new RegExp(`.{1,${Math.floor(longestCell / 2)}}`, 'gsu')) : null;
    return {
      description: fits(description) ? [description] : [],
      values,
      expected: misfit < 0 ? expected : expected.slice(0, misfit),
      output: fits(providerOutput) ? [providerOutput] : [],
      rest: pieces ?? [rest],
    };
  });

  const titled = (part: keyof (typeof rows)[number], title: (index: number) => string, least = 0) => ({
    part,
    titles: Array.from({ length: Math.max(least, ...rows.map((row) => row[part].length)) }, (_, i) =>
      title(i),
    ),
  });
  const groups = [
    titled('description', () => '__description'),
    titled('values', (index) => variables[index]?.name ?? ''),
    titled('expected', (index) => `__expected${index + 1}`, 1),
    titled('output', () => '__providerOutput'),
    titled('rest', () => REST, 1),
  ];
  const body = rows.map((row) => {
    const cells = groups.flatMap(({ part, titles }) => titles.map((_, index) => row[part][index] ?? ''));
    // `{}` stays only where the row would be blank without it.
    const isNeeded = row.rest[0] !== '{}' || cells.filter(isFilled).length === 1;
    return isNeeded ? cells : cells.with(cells.lastIndexOf('{}'), '');
  });
  return [groups.flatMap(({ titles }) => titles), ...body];
}
