/** `start` and `end` locate a part in the template's source. */
export type TemplatePart = { start: number; end: number } & (
  | { kind: 'text'; text: string }
  | { kind: 'variable'; name: string }
  | { kind: 'fault'; message: string }
);

const BRACES = /\{{2,}/g;
const VARIABLE = /\{\{[ \t]*([\p{L}_][\p{L}\p{M}\p{N}_]*)[ \t]*\}\}/uy;

function backslashesBefore(source: string, index: number, floor: number): number {
  let count = 0;
  while (index - count > floor && source[index - count - 1] === '\\') count++;
  return count;
}

/**
 * The one grammar, shared by the editor, the check at save and the renderer. `{{name}}` is a variable,
 * `\{{` is a literal `{{`, and `\\{{name}}` is a backslash and then a variable. Any other `{{` is a fault.
 */
export function parseTemplate(source: string): TemplatePart[] {
  const parts: TemplatePart[] = [];
  let position = 0;
  const addText = (text: string, end: number) => {
    if (end > position) parts.push({ kind: 'text', text, start: position, end });
    position = end;
  };

  for (const { index, 0: braces } of source.matchAll(BRACES)) {
    const backslashes = backslashesBefore(source, index, position);
    const before = source.slice(position, index - Math.ceil(backslashes / 2));
    if (backslashes % 2 === 1) {
      addText(before + braces, index + braces.length);
      continue;
    }
    // In a longer run, the last two braces open the variable: `{{{key}}: 1}`.
    const start = index + braces.length - 2;
    addText(before + braces.slice(2), start);
    VARIABLE.lastIndex = start;
    const [match, name] = VARIABLE.exec(source) ?? [];
    position = start + (match?.length ?? 2);
    parts.push(
      name === undefined
        ? { kind: 'fault', message: describeFault(source, start), start, end: position }
        : { kind: 'variable', name, start, end: position },
    );
  }
  addText(source.slice(position), source.length);
  return parts;
}

function describeFault(source: string, start: number): string {
  const excerpt = /^.*?\}\}|^.*/.exec(source.slice(start, start + 40))?.[0];
  return `"${excerpt}" is not a variable. Write {{name}} with letters, digits and underscores, or \\{{ for literal braces.`;
}

const MAX_REMEMBERED = 200;
const remembered = new Map<string, TemplatePart[]>();

/** A released template is parsed once, however many requests render it. */
function partsOf(source: string): TemplatePart[] {
  let parts = remembered.get(source);
  if (!parts) {
    if (remembered.size >= MAX_REMEMBERED) remembered.clear();
    parts = parseTemplate(source);
    remembered.set(source, parts);
  }
  return parts;
}

/** The names of the variables that the templates use, each once, in order of appearance. */
export function variablesOf(...sources: string[]): string[] {
  const parts = sources.flatMap(partsOf);
  return [...new Set(parts.flatMap((part) => (part.kind === 'variable' ? [part.name] : [])))];
}

/** Strings go in unchanged and everything else as JSON. A value is never read as a template. */
export function renderTemplate(source: string, values: Record<string, unknown>): string {
  let rendered = '';
  for (const part of partsOf(source)) {
    if (part.kind === 'fault') throw new Error(`The template cannot render: ${part.message}`);
    if (part.kind === 'text') {
      rendered += part.text;
      continue;
    }
    const value = Object.hasOwn(values, part.name) ? values[part.name] : undefined;
    if (value === undefined) throw new Error(`The variable ${part.name} has no value`);
    rendered += typeof value === 'string' ? value : JSON.stringify(value);
  }
  return rendered;
}
