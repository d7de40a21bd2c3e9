import { basename, resolve } from 'node:path';
import { isJsonObject, type JsonObject } from '@/lib/contracts/json-schema';
import { parseTemplate, variablesOf } from '@/lib/library/template';
import { toSegment } from '@/lib/library/to-segment';
import { versionContentSchema } from '@/lib/library/version';
import { counted } from '@/lib/text/counted';
import { estimateTokens } from '@/lib/text/estimate-tokens';
import { parseYamlText } from '@/lib/text/parse-data';

const FRONT_MATTER = /^---[ \t]*\n([\s\S]*?)\n---[ \t]*(?:\n|$)/;
const ROOM_FOR_INPUT = 16_000;
const FIELDS = [
  'agent',
  'variant',
  ...Object.keys(versionContentSchema.shape).filter((name) => name !== 'system'),
];

/** Markdown knows no escapes of ours, so backslashes before braces and braces that open no variable stay text. */
function asTemplate(text: string): { template: string; escaped: number } {
  let escaped = 0;
  const template = text.replace(
    /(?<!\\)(\\*)(\{{2,})/g,
    (match, backslashes: string, braces: string, at: number) => {
      const opening = at + match.length - 2;
      const isVariable = parseTemplate(text.slice(opening, opening + 200))[0]?.kind === 'variable';
      if (!isVariable) escaped++;
      return backslashes.repeat(2) + (isVariable ? '' : '\\') + braces;
    },
  );
  return { template, escaped };
}

/** A draft's fields for a plain Markdown prompt, and a note for each thing that had to be decided. */
export function fromMarkdown(file: { folder: string; path: string; text: string; owner: string }): {
  fields: JsonObject;
  notes: string[];
} {
  const { folder, path, owner } = file;
  const text = file.text.replace(/\r\n?/g, '\n');
  const [head = '', yaml = ''] = FRONT_MATTER.exec(text) ?? [];
  const matter = parseYamlText(yaml, `The front matter of ${path}`);
  // Between two rules there may be prose rather than fields.
  const { model, ...declared }: JsonObject = isJsonObject(matter) ? matter : {};
  const { template, escaped } = asTemplate((isJsonObject(matter) ? text.slice(head.length) : text).trim());
  const given = { ...(model !== undefined && { model_target: model }), ...declared };

  const parts = path.replace(/\.\w+$/, '').split('/');
  const [agent = '', ...rest] = parts.length > 1 ? parts : [basename(resolve(folder)), ...parts];
  const isUserTurn = template === '' || (variablesOf(template).length > 0 && !('user_template' in given));
  const assumed = {
    agent: toSegment(agent),
    variant: toSegment(rest.join(' ')),
    version: '1.0.0',
    owner,
    model_target: '*',
    token_budget: Math.ceil(estimateTokens(template) / 1000) * 1000 + ROOM_FOR_INPUT,
    ...(!isUserTurn && { user_template: '{{input}}' }),
  };
  const kept = Object.fromEntries(Object.entries(given).filter(([name]) => FIELDS.includes(name)));
  const dropped = Object.keys(given).filter((name) => !FIELDS.includes(name));
  const defaults = Object.entries(assumed).filter(([name]) => !(name in kept));

  return {
    fields: {
      ...assumed,
      ...kept,
      ...(isUserTurn ? { system: '', user_template: template } : { system: template }),
      changelog: `${kept.changelog ?? `Imported from ${path}.`} Needs a baseline test.`,
    },
    notes: [
      `The text became the ${isUserTurn ? 'user template' : 'system prompt'}. It needs a baseline test.`,
      ...(defaults.length > 0
        ? [`Assumed: ${defaults.map(([name, value]) => `${name} ${value}`).join(', ')}.`]
        : []),
      ...(escaped > 0
        ? [`Kept as text: ${counted(escaped, 'opening')} of double braces with no variable name.`]
        : []),
      ...(dropped.length > 0 ? [`Left out of the front matter: ${dropped.join(', ')}.`] : []),
    ],
  };
}
