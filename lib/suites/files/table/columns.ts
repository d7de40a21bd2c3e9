import { type JsonSchema, propertiesOf } from '@/lib/contracts/json-schema';

export const MAX_COLUMNS = 1000;

/** Holds, as JSON, the parts of a case that no other cell can. Every exported table has it. */
export const REST = '__json';

export type Column =
  | { kind: 'variable' | 'metadata'; name: string }
  | { kind: 'expected' | 'description' | 'providerOutput' | 'metric' | 'rest' | 'unknown' | 'unnamed' };

const SPECIAL = new Map<string, Column>([
  ['description', { kind: 'description' }],
  ['provideroutput', { kind: 'providerOutput' }],
  ['metric', { kind: 'metric' }],
  ['json', { kind: 'rest' }],
]);

/** What is left of a name without its case, spacing and invisible characters. */
const bare = (name: string) =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_\p{Cf}-]/gu, '');

function specialColumn(header: string): Column {
  const name = /^__metadata:(.+)$/is.exec(header)?.[1]?.trim();
  if (name) return { kind: 'metadata', name };
  if (/^expected\d*$/.test(bare(header))) return { kind: 'expected' };
  return SPECIAL.get(bare(header)) ?? { kind: 'unknown' };
}

/** With no prompt to go by, `Article Text` and `TEXT` are headings, but `userName` is spelled on purpose. */
function likelyName(header: string): string {
  const isHeading = /^(?:[A-Z]?[a-z\d]+|[A-Z\d]+)(?:[\s_]+(?:[A-Z]?[a-z\d]+|[A-Z\d]+))*$/.test(header);
  return isHeading ? header.toLowerCase().replace(/\s+/g, '_') : header;
}

/** The names that a header could be meant for: one if it is exact. */
export function namesLike(header: string, names: string[]): string[] {
  return names.includes(header) ? [header] : names.filter((name) => bare(name) === bare(header));
}

export const variablesIn = (inputs: JsonSchema | null) => [...propertiesOf(inputs).keys()];

export const trimHeader = (cell: string) => cell.replace(/\p{Cf}/gu, '').trim();

/** `names` are the variables that are known to be wanted. */
export function columnOf(cell: string, names: string[]): Column {
  const header = trimHeader(cell);
  if (header === '') return { kind: 'unnamed' };
  if (header.startsWith('__') && !names.includes(header)) return specialColumn(header);
  return { kind: 'variable', name: namesLike(header, names)[0] ?? likelyName(header) };
}

/** A, B … Z, AA. */
export function columnLetter(index: number): string {
  return (
    (index < 26 ? '' : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26))
  );
}
