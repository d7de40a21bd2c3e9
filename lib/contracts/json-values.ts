import { isJsonObject } from './json-schema';

/** Equal values give equal text, whatever the order of their keys. */
export function canonicalJson(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonicalJson).join(',')}]`;
  if (!isJsonObject(value)) return JSON.stringify(value);
  const members = Object.keys(value)
    .sort()
    .map((key) => `${JSON.stringify(key)}:${canonicalJson(value[key])}`);
  return `{${members.join(',')}}`;
}

function toDecimal(number: number): { digits: bigint; exponent: number } {
  const [mantissa = '', exponent] = number.toExponential().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}

/** In decimal, as the numbers were written: in binary floating point, 19.99 is no multiple of 0.01. */
export function isMultipleOf(number: number, divisor: number): boolean {
  const [top, bottom] = [toDecimal(number), toDecimal(divisor)];
  const unit = Math.min(top.exponent, bottom.exponent);
  const inUnits = ({ digits, exponent }: typeof top) => digits * 10n ** BigInt(exponent - unit);
  return inUnits(top) % inUnits(bottom) === 0n;
}

/** The JSON Pointer to a member of what `parent` points to. */
export function pointerTo(parent: string, key: string | number): string {
  return `${parent}/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`;
}
