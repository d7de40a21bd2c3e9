import { Readability } from '@mozilla/readability';
import { parseHTML } from 'linkedom';
import { parse, serialize } from 'parse5';
import { type Article, unreadable } from './article';
import { readMarkup } from './markup';

/** Readability falls back on the whole page when the article is short, so these go first. */
const AROUND_THE_ARTICLE =
  'nav, aside, footer, dialog, [role=navigation], [role=banner], [role=contentinfo], [role=dialog]';

const squeeze = (text: string | null | undefined) => (text ?? '').replace(/\s+/g, ' ').trim();

/** Neither parser runs scripts or loads anything. */
export function readHtml(source: string, name: string): Article {
  // parse5 mends a page as browsers do; linkedom alone loses one that leaves out <body>.
  const { document } = parseHTML(serialize(parse(source)));
  for (const element of document.querySelectorAll(AROUND_THE_ARTICLE)) element.remove();
  const headline = squeeze(document.querySelector('article h1, main h1')?.textContent);
  const headings = [...document.querySelectorAll('h1')].map((heading) => squeeze(heading.textContent));

  const article = new Readability(document).parse();
  const { text } = readMarkup(article?.content ?? '');
  if (!text.trim()) {
    throw unreadable(name, 'holds no article. If scripts draw the page, open it and paste its text.');
  }
  // The page's title often has the site's name attached, which its headline lacks.
  const stated = squeeze(article?.title);
  const inTitle = headings.find((heading) => stated.includes(heading) && heading.length > stated.length / 2);
  return { text, title: inTitle || headline || stated || headings[0] || null };
}
