/** What one API enforces beyond types, enums, unions, arrays and closed objects. */
export interface Dialect {
  recursion: boolean;
  /** The value to send for a constraint: the same one, a looser one, or undefined for none. */
  enforce(keyword: string, value: unknown): unknown;
}

export const COMMON_FORMATS = new Set<unknown>([
  'date',
  'date-time',
  'duration',
  'email',
  'hostname',
  'ipv4',
  'ipv6',
  'time',
  'uuid',
]);

/** Ends a narrowing from any depth. It never leaves this folder. */
export class Inexpressible extends Error {}
