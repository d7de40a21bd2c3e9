import { parseDocument } from 'yaml';
import { AppError } from '@/lib/errors/app-error';

const MAX_NESTING = 100;
/** Enough for one block shared by every case of the largest suite. */
const MAX_ALIASES = 50_000;
/** What aliases may expand to, since a few nested ones can stand for billions of values. */
const MAX_VALUES = 2_000_000;

const refusal = (source: string, cause: string) => new AppError('validation_error', `${source} ${cause}`);

/** Refuses data that is too deep or too large to be handled safely, circular data included. */
function checkExtent(data: unknown, source: string): void {
  let values = 0;
  function visit(value: unknown, depth: number): void {
    if (++values > MAX_VALUES)
      throw refusal(source, `holds more than ${MAX_VALUES.toLocaleString('en')} values. Split it up.`);
    if (typeof value !== 'object' || value === null) return;
    if (depth === MAX_NESTING)
      throw refusal(source, `nests more than ${MAX_NESTING} levels deep. Flatten it.`);
    for (const inner of Object.values(value)) visit(inner, depth + 1);
  }
  visit(data, 0);
}

export function parseYamlText(text: string, source: string): unknown {
  let data: unknown;
  try {
    const document = parseDocument(text.replace(/\r\n?/g, '\n'), { merge: true, logLevel: 'silent' });
    const [error] = document.errors;
    if (error) throw error;
    data = document.toJS({ maxAliasCount: MAX_ALIASES });
  } catch (error) {
    // The first line has the cause and its place. The rest quotes the file.
    const cause = (error as Error).message.split('\n')[0]?.replace(/:$/, '');
    throw refusal(source, `is not valid YAML: ${cause}. Correct it and try again.`);
  }
  checkExtent(data, source);
  return data;
}

export function parseJsonData(text: string, source: string): unknown {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec((error as Error).message)?.[1];
    const where = position ? ` at line ${text.slice(0, Number(position)).split('\n').length}` : '';
    throw refusal(source, `is not valid JSON${where}. Check its quotes, commas and escapes.`);
  }
  checkExtent(data, source);
  return data;
}
