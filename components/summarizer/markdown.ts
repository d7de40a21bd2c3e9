import type { Summary } from '@/lib/summarizer/summary';

/** Keeps text as text: nothing in an article can become a link, an image, HTML or a new block. */
export function escapeMarkdown(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/[\\`*_[\]<>~|#$]|&(?=#?\w+;)/g, '\\$&')
    .replace(/^[-+=]/, '\\$&')
    .replace(/^(\d+)([.)])(?= |$)/, '$1\\$2');
}

const item = (text: string) => `- ${escapeMarkdown(text)}`;

function claimItem({ claim, support }: Summary['claims'][number]): string {
  const evidence = support === null ? '_No quotation was found._' : `> ${escapeMarkdown(support)}`;
  return `${item(claim)}\n\n  ${evidence}`;
}

export function toMarkdown(summary: Summary): string {
  const sections = {
    'Key points': summary.summary_bullets.map(item).join('\n'),
    Claims: summary.claims.map(claimItem).join('\n\n'),
    Caveats: summary.caveats.map(item).join('\n'),
    'Key entities': summary.key_entities.map(item).join('\n'),
  };
  const blocks = Object.entries(sections).flatMap(([heading, body]) => (body ? [`## ${heading}`, body] : []));
  return `${[`# ${escapeMarkdown(summary.title ?? 'Summary')}`, ...blocks].join('\n\n')}\n`;
}
