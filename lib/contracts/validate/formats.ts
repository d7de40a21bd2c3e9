import type { Format } from 'ajv';
import { type FormatName, fullFormats } from 'ajv-formats/dist/formats.js';
import type { Rules } from '../read/rules';

type Check = (text: string) => boolean;

function library(name: FormatName): Check {
  const format: Format = fullFormats[name];
  const check = typeof format === 'object' && 'validate' in format ? format.validate : format;
  return check instanceof RegExp ? (text) => check.test(text) : (check as Check);
}

/** ajv-formats lets through more than the RFCs do, such as a `urn:uuid:` prefix or an offset of `+01`. */
function narrowed(name: FormatName, shape: RegExp): Check {
  const check = library(name);
  return (text) => shape.test(text) && check(text);
}

const SCHEME = /^[a-z][a-z\d+.-]*:/i;
const AUTHORITY = /^(?:[^@]*@)?(?:\[[^\]]*\]|[^:@]*)(?::\d*)?$/;

function isUriReference(text: string): boolean {
  const rest = text.replace(SCHEME, '');
  const authority = /^\/\/([^/?#]*)/.exec(rest)?.[1];
  if (text.includes('"') || (rest === text && /^[^/?#]*:/.test(text))) return false;
  return (authority === undefined || AUTHORITY.test(authority)) && library('uri-reference')(text);
}

/** RFC 5321, which unlike ajv-formats allows a quoted name, an address literal and a host with no dot. */
function isEmail(text: string): boolean {
  const [, name = '', host = ''] = /^(.*)@([^@]*)$/.exec(text) ?? [];
  const [, six, address] = /^\[(IPv6:)?(.*)\]$/i.exec(host) ?? [];
  const isName =
    /^"(?:[ !#-[\]-~]|\\[ -~])*"$/.test(name) || (!name.includes('@') && library('email')(`${name}@a.b`));
  if (address !== undefined) return isName && library(six ? 'ipv6' : 'ipv4')(address);
  return isName && !host.endsWith('.') && library('hostname')(host);
}

const uuid = (version: string) => narrowed('uuid', new RegExp(`^[^:]{14}${version}`));

/** For each format of a string, its check and what a message calls it. */
export const TEXT_FORMATS = new Map<string, [Check, string]>([
  ['date', [library('date'), 'a date, as in 2026-01-31']],
  ['time', [narrowed('time', /(?:z|[+-]\d\d:\d\d)$/i), 'a time with an offset, as in 09:30:00Z']],
  [
    'date-time',
    [narrowed('date-time', /^.{10}t.*(?:z|[+-]\d\d:\d\d)$/i), 'a date and time, as in 2026-01-31T09:30:00Z'],
  ],
  ['duration', [library('duration'), 'a duration, as in P1DT12H']],
  ['email', [isEmail, 'an e-mail address']],
  ['hostname', [library('hostname'), 'a host name']],
  ['ipv4', [library('ipv4'), 'an IPv4 address']],
  ['ipv6', [library('ipv6'), 'an IPv6 address']],
  ['uri', [(text) => SCHEME.test(text) && isUriReference(text), 'a URI, as in https://example.com/page']],
  ['uri-reference', [isUriReference, 'a URI or a relative reference']],
  ['uri-template', [library('uri-template'), 'a URI template']],
  ['json-pointer', [library('json-pointer'), 'a JSON Pointer']],
  ['relative-json-pointer', [library('relative-json-pointer'), 'a relative JSON Pointer']],
  ['regex', [library('regex'), 'a regular expression']],
  ['uuid', [uuid('.'), 'a UUID']],
  ['uuid4', [uuid('4.{4}[89abAB]'), 'a version 4 UUID']],
]);

/** The formats of a number, as the width of a signed integer. */
export const INTEGER_BITS = new Map([
  ['int32', 32],
  ['int64', 64],
]);

/** OpenAPI's hints on how to store or show a value. Every value has them. */
const HINTS = ['float', 'double', 'password', 'binary'];

/** zod writes these names beside the pattern that defines them. */
const PATTERN_LABELS =
  /^(base64(url)?|cidrv[46]|cuid2?|e164|guid|hex|ksuid|mac|nanoid|ulid|xid|(lower|upper)case|(starts|ends)_with|includes|(md5|sha\d+)_\w+)$/;

export function isKnownFormat({ format = '', pattern, allOf }: Rules): boolean {
  if (TEXT_FORMATS.has(format) || INTEGER_BITS.has(format) || HINTS.includes(format)) return true;
  return PATTERN_LABELS.test(format) && (pattern ?? allOf?.[0]?.pattern) !== undefined;
}
