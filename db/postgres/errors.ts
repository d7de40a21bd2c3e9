import { DatabaseError } from 'pg';
import { AppError } from '@/lib/errors/app-error';
import { cannotSave, type StorageError } from '../storage-error';

/** By SQLSTATE. */
const CANNOT_SAVE: Record<string, string> = {
  '53100': "its database's disk is full. Ask an admin to free some space",
  '58030': "its database's disk is failing. Ask an admin to check it",
  '25006': 'its database is read-only, as a standby is. Ask an admin to check DATABASE_URL',
  '42501': 'its database user lacks a permission. Ask an admin to make it the owner of the tables',
  '55P03': 'another write has held its database for too long. Wait a moment',
  '57014': 'its database cancelled the work, which may have taken too long. Wait a moment',
};

/** A broken connection, a refused sign-in, a server that is full, stopping or starting, or an ended session. */
const GONE = /^(08|28|3D|53300|57P|25P03)/;

export const isGone = (error: unknown): boolean =>
  error instanceof DatabaseError ? GONE.test(error.code ?? '') : !(error instanceof TypeError);

export function refusalToSave(error: unknown): StorageError | undefined {
  const explanation = error instanceof DatabaseError && CANNOT_SAVE[error.code ?? ''];
  return explanation ? cannotSave(explanation, error) : undefined;
}

const NOT_SIGNED_IN =
  'the server refused the user or the password. Check both, and percent-encode any symbol in them.';

const CANNOT_OPEN: Record<string, string> = {
  ENOTFOUND: 'its host name is not known. Check the spelling.',
  ERR_INVALID_URL: 'it is not a valid URL. Percent-encode any symbol in the user or the password.',
  ENOENT: 'a file that it names, such as sslrootcert, does not exist. Check the path.',
  ECONNREFUSED: 'nothing listens at its host and port. Check them, and that PostgreSQL is running.',
  ERR_TLS_CERT_ALTNAME_INVALID:
    "the server's certificate is for another host name. Use a name that it lists.",
  CERT_HAS_EXPIRED: "the server's certificate has expired. Renew it.",
  '28P01': NOT_SIGNED_IN,
  '28000':
    'the server does not let this user in. Check the user, pg_hba.conf, and whether sslmode is needed.',
  '3D000': 'the database does not exist. Create it first, as with createdb promptgate.',
  '3F000': 'this user has no schema to create tables in. Make it the owner of the database.',
  '42501':
    'this user may not create or use the tables. Make it the owner of the database, and of any tables in it.',
  '42P07': "the database holds another program's tables. Give Promptgate a database of its own.",
  '25006': "the database is read-only. Use the primary's address.",
  '53300': 'the server has no connection to spare. Raise max_connections.',
  '57P03': 'the server is starting or stopping. Try again in a moment.',
};

function causeOf(error: unknown): string {
  const { code = '', message = '' } = error as { code?: string; message?: string };
  if (CANNOT_OPEN[code]) return CANNOT_OPEN[code];
  if (message.startsWith('SASL')) return NOT_SIGNED_IN;
  if (message.includes('does not support SSL'))
    return 'the server offers no TLS. Turn it on there, or leave sslmode out.';
  if (/CERT|TLS|SSL|UNABLE_TO_VERIFY/i.test(`${code} ${message}`)) {
    return 'no trusted TLS connection could be made. If a private authority signed the certificate, give it as sslrootcert.';
  }
  if (error instanceof DatabaseError) return `the server answered with error ${code}. Its log says why.`;
  return `the server does not answer${code ? ` (${code})` : ''}. Check the host, the port and the network.`;
}

/** Names the setting and the cause. The driver's own message is left out, since it can quote the URL. */
export const cannotOpen = (error: unknown): AppError =>
  error instanceof AppError ? error : new AppError('unavailable', `DATABASE_URL: ${causeOf(error)}`);
