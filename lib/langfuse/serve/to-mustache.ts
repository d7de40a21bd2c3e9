import { type JsonSchema, propertiesOf } from '@/lib/contracts/json-schema';
import { parseTemplate } from '@/lib/library/template';

/** Mustache has no escape, so braces that would open a tag are written while other delimiters are in force. */
export function literal(text: string, isBeforeTag = false): string {
  return text.replace(/\{+/g, (braces, at: number) =>
    braces.length > 1 || (isBeforeTag && at + 1 === text.length) ? `{{=<% %>=}}${braces}<%={{ }}=%>` : braces,
  );
}

function tag(name: string, fallback: unknown): string {
  // Mustache takes 0 and false for absent, and drops a line that holds only a closing tag.
  const canDefault = typeof fallback === 'string' && fallback.split('\n').at(-1)?.trim();
  return canDefault ? `{{${name}}}{{^${name}}}${literal(fallback, true)}{{/${name}}}` : `{{${name}}}`;
}

/** A template that Mustache renders as we do. One that needs no tricks stays plain `{{name}}` text. */
export function toMustache(template: string, inputSchema: JsonSchema | null): string {
  const declared = propertiesOf(inputSchema);
  let written = '';
  let text = '';
  for (const part of parseTemplate(template)) {
    if (part.kind === 'text') text += part.text;
    if (part.kind !== 'variable') continue;
    written += literal(text, true) + tag(part.name, declared.get(part.name)?.default);
    text = '';
  }
  return written + literal(text);
}
