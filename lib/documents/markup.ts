import { type DefaultTreeAdapterTypes, parseFragment } from 'parse5';
import { HAN, KANA } from '@/lib/text/scripts';
import type { Article } from './article';

type Node = DefaultTreeAdapterTypes.Node;

const UNREAD = /^(?:script|style|noscript|template|svg|iframe|object|button|select|textarea|title|rt|rp)$/;
const BLOCK =
  /^(?:p|div|h[1-6]|ul|ol|dl|dt|dd|blockquote|section|article|main|header|footer|figure|figcaption|table|caption|hr|details|summary|address|center)$/;

const CJK = String.raw`[${HAN}${KANA}\u3001-\u303f\uff01-\uff60]`;
/** Chinese and Japanese have no space where a line of the source ends. */
const CJK_WRAP = new RegExp(`(?<=${CJK})[ \t]*\n[ \t]*(?=${CJK})`, 'gu');

const childrenOf = (node: Node): Node[] => ('childNodes' in node ? node.childNodes : []);
const contentOf = (node: Node, verbatim = false) =>
  childrenOf(node)
    .map((child) => textOf(child, verbatim))
    .join('');

function rowOf(row: Node): string {
  const cells = childrenOf(row)
    .filter(({ nodeName }) => /^t[dh]$/.test(nodeName))
    .map((cell) => contentOf(cell).trim());
  // A table that lays out a page holds paragraphs, not values.
  const isLayout = cells.length < 2 || cells.some((cell) => cell.includes('\n\n'));
  return isLayout ? `\n\n${cells.join('\n\n')}\n\n` : `| ${cells.join(' | ').replaceAll('\n', ' ')} |\n`;
}

function firstNumberOf(list: Node): number {
  const start = 'attrs' in list ? list.attrs.find(({ name }) => name === 'start')?.value : undefined;
  return start && /^\d+$/.test(start) ? Number(start) : 1;
}

function listOf(list: Node): string {
  let number = firstNumberOf(list);
  const parts = childrenOf(list).map((child) => {
    const text = textOf(child)
      .trim()
      .replace(/\n\s*\n/g, '\n');
    if (child.nodeName !== 'li' || !text) return text;
    return `${list.nodeName === 'ol' ? `${number++}.` : '-'} ${text}`;
  });
  return parts.filter(Boolean).join('\n');
}

function textOf(node: Node, verbatim = false): string {
  const tag = node.nodeName;
  if ('value' in node) return verbatim ? node.value : node.value.replace(CJK_WRAP, '').replace(/\s+/g, ' ');
  if (UNREAD.test(tag)) return '';
  if (tag === 'br') return '\n';
  if (tag === 'tr') return rowOf(node);
  if (tag === 'ul' || tag === 'ol') return `\n\n${listOf(node)}\n\n`;
  if (/^t(?:able|head|body|foot)$/.test(tag)) {
    const rows = childrenOf(node).map((child) => ('value' in child ? '' : textOf(child)));
    return tag === 'table' ? `\n\n${rows.join('')}\n\n` : rows.join('');
  }
  const content = contentOf(node, verbatim || tag === 'pre');
  return BLOCK.test(tag) || tag === 'pre' || tag === 'li' ? `\n\n${content}\n\n` : content;
}

/** HTML as a person would read it, with a blank line between paragraphs. An opening `h1` is the title. */
export function readMarkup(html: string): Article {
  const fragment = parseFragment(html);
  const first = childrenOf(fragment).find((node) => textOf(node).trim());
  return { text: contentOf(fragment), title: first?.nodeName === 'h1' ? textOf(first) : null };
}
