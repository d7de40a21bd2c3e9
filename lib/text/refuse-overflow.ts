/** A reviver for `JSON.parse`, which reads 1e999 as Infinity. That would then be sent on as null. */
export function refuseOverflow(_key: string, value: unknown): unknown {
  if (typeof value === 'number' && !Number.isFinite(value)) throw new RangeError('The number is too large');
  return value;
}
