import { parseTemplate } from '@/lib/library/template';

/** Beyond this, marks would only slow the page down. The rest of the text still shows. */
const MOST_MARKS = 2000;

/** A template as it was written, with its variables marked. */
export function TemplateText({ source }: { source: string }) {
  const variables = parseTemplate(source)
    .filter((part) => part.kind === 'variable')
    .slice(0, MOST_MARKS);
  return (
    <>
      {variables.flatMap(({ start, end }, index) => [
        source.slice(variables[index - 1]?.end ?? 0, start),
        <mark key={start} className="rounded-xs bg-highlight text-ink [unicode-bidi:isolate]">
          {source.slice(start, end)}
        </mark>,
      ])}
      {source.slice(variables.at(-1)?.end ?? 0)}
    </>
  );
}
