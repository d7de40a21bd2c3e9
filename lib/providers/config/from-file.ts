import { parseDocument } from 'yaml';
import { AppError, invalid } from '@/lib/errors/app-error';
import { apiKeySchema } from '@/lib/errors/fields';
import { parse } from '@/lib/errors/parse';
import { readTextFile } from '@/lib/text/read-text-file';
import { type ProviderConfig, providersFileSchema } from './config-schema';

type Variables = Record<string, string | undefined>;

const SYNTAX_CAUSES: Record<string, string> = {
  DUPLICATE_KEY: 'repeats a field. Keep only one.',
  TAB_AS_INDENT: 'is indented with a tab. Use spaces.',
};

const fault = (message: string, path = '') => invalid([{ path, message }]);

/** The parser's own messages are not passed on: they quote the file, and someone may have put a key in it. */
function parseYaml(text: string): unknown {
  const document = parseDocument(text.replace(/\r\n?/g, '\n'), { logLevel: 'error', merge: true });
  const [error] = document.errors;
  if (error) {
    const cause =
      SYNTAX_CAUSES[error.code] ?? 'is not valid YAML or JSON. Check its spaces, quotes and commas.';
    throw fault(`Line ${error.linePos?.[0].line ?? 1} ${cause}`);
  }
  try {
    return document.toJS();
  } catch {
    throw fault('A YAML alias cannot be resolved. Define its anchor first, or write the value out.');
  }
}

/** The variable's name is not repeated either, in case it is the key. */
function readKey(env: Variables, variable: string, path: string): string {
  const key = Object.hasOwn(env, variable) ? env[variable]?.trim() : undefined;
  if (!key) throw fault('The environment variable that it names is not set. Set it to the key.', path);
  const [flaw] = apiKeySchema.safeParse(key).error?.issues ?? [];
  if (flaw) throw fault(flaw.message, path);
  return key;
}

export function providersFromFile(path: string, env: Variables): ProviderConfig[] {
  const text = readTextFile(path);
  try {
    const { providers } = parse(providersFileSchema, parseYaml(text));
    return providers.map(({ api_key_env, ...provider }, index) => ({
      ...provider,
      apiKey: api_key_env && readKey(env, api_key_env, `providers.${index}.api_key_env`),
    }));
  } catch (error) {
    if (!(error instanceof AppError)) throw error;
    throw new AppError(error.code, `${path}: ${error.message}`, error.details);
  }
}
