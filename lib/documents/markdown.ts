import { marked } from 'marked';
import { parseDocument } from 'yaml';
import type { Article } from './article';
import { FRONT_MATTER } from './identify';
import { readMarkup } from './markup';

export function readMarkdown(source: string): Article {
  const [frontMatter = '', fields = ''] = FRONT_MATTER.exec(source) ?? [];
  // The failsafe schema keeps a title such as 1984 as it was typed.
  const stated = parseDocument(fields, { schema: 'failsafe', logLevel: 'silent' }).get('title');
  const { text, title } = readMarkup(marked.parse(source.slice(frontMatter.length), { async: false }));
  return { text, title: typeof stated === 'string' && stated ? stated : title };
}
