import { changeHref, schemaHref, testRunHref } from '@/components/shell/hrefs';
import type { AuditEvent } from '@/lib/audit/list-events';

interface Phrase {
  text: string;
  href?: string;
}

function subjectHref({ action, subject }: AuditEvent): string | undefined {
  if (action.startsWith('schema.')) return schemaHref(subject);
  if (action.startsWith('policy.')) return '/policies';
  return /^[a-z\d-]+\/[a-z\d-]+$/.test(subject) ? `/library/${subject}` : undefined;
}

/** An event's sentence in phrases. Links come from its facts, so nothing that a person typed can make one. */
export function linkSentence(event: AuditEvent): Phrase[] {
  const { summary, subject, details } = event;
  const { change, run } = details;
  const links = [
    { text: subject, href: subjectHref(event) },
    { text: `change ${change}`, href: typeof change === 'number' ? changeHref(change) : undefined },
    { text: `test run ${run}`, href: typeof run === 'number' ? testRunHref(run) : undefined },
  ]
    .filter(({ href }) => href)
    .map((link) => ({ ...link, start: ` ${summary}`.indexOf(` ${link.text}`) }));

  const phrases: Phrase[] = [];
  let end = 0;
  for (const { start, ...link } of links.toSorted((a, b) => a.start - b.start)) {
    if (start < end) continue;
    phrases.push({ text: summary.slice(end, start) }, link);
    end = start + link.text.length;
  }
  phrases.push({ text: summary.slice(end) });
  // What the sentence does not name follows it.
  for (const { start, ...link } of links) if (start < 0) phrases.push({ text: ' · ' }, link);
  return phrases;
}
