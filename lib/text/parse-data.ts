import { type Alias, type Document, isAlias, type Node, parseDocument, visit } from 'yaml';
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
  function walk(value: unknown, depth: number): void {
    if (++values > MAX_VALUES)
      throw refusal(source, `holds more than ${MAX_VALUES.toLocaleString('en')} values. Split it up.`);
    if (typeof value !== 'object' || value === null) return;
    if (depth === MAX_NESTING)
      throw refusal(source, `nests more than ${MAX_NESTING} levels deep. Flatten it.`);
    for (const inner of Object.values(value)) walk(inner, depth + 1);
  }
  walk(data, 0);
}

/** The library searches the whole document for each alias, which is quadratic. This finds them all in one pass. */
function linkAliases(document: Document): void {
  const anchors = new Map<string, Exclude<Node, Alias>>();
  visit(document, {
    Node(_key, node) {
      if (!isAlias(node)) {
        if (node.anchor) anchors.set(node.anchor, node);
        return;
      }
      const target = anchors.get(node.source);
      const search = node.resolve.bind(node);
      node.resolve = (within, context) => {
        if (!context) return target;
        // Still through the library, which counts the uses, but with one place to look.
        context.aliasResolveCache = target ? [target] : [];
        return search(within, context);
      };
    },
  });
}

export function parseYamlText(text: string, source: string): unknown {
  let data: unknown;
  try {
    const document = parseDocument(text.replace(/\r\n?/g, '\n'), { merge: true, logLevel: 'silent' });
    const [error] = document.errors;
    if (error) throw error;
    linkAliases(document);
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
