import { isJsonObject } from '@/lib/contracts/json-schema';
import { AppError } from '@/lib/errors/app-error';
import type { VersionContent } from '@/lib/library/version';
import { APPENDED_TURN } from '../origin';
import { fromMustache, hasVariables } from './from-mustache';
import { Notes, quoted } from './report';

type Message = { role: 'system' | 'user' | 'assistant'; content: string };
export type Turns = Pick<VersionContent, 'system' | 'examples' | 'user_template'>;

const ROLES = new Map<string, Message['role']>([
  ['system', 'system'],
  ['developer', 'system'],
  ['user', 'user'],
  ['human', 'user'],
  ['assistant', 'assistant'],
  ['ai', 'assistant'],
  ['model', 'assistant'],
]);

const isTemplate = ({ content }: Message) => hasVariables(content, new Notes());

function readMessage(item: unknown, index: number, notes: Notes): Message[] {
  const { type, name, role: given, content } = isJsonObject(item) ? item : ({} as Record<string, unknown>);
  const lose = (message: string) => {
    notes.add('lost', message);
    return [];
  };
  if (type === 'placeholder') {
    const which = typeof name === 'string' ? quoted(name) : `at message ${index + 1}`;
    return lose(`The placeholder ${which} is left out. The application must add those messages itself.`);
  }
  if (typeof given !== 'string' || typeof content !== 'string') {
    return lose(`Message ${index + 1} is left out, because it is not a role with a text.`);
  }
  const role = ROLES.get(given.toLowerCase());
  if (!role)
    return lose(`The ${quoted(given)} message ${quoted(content)} is left out: that role has no place.`);
  if (content.trim() === '') return lose(`Message ${index + 1} is left out, because it is empty.`);
  if (role !== given) notes.add('changed', `The role ${quoted(given)} is now ${role}.`);
  return [{ role, content }];
}

/** User and assistant turns that alternate, starting with the user. */
function alternate(messages: Message[], notes: Notes): Message[] {
  const turns: Message[] = [];
  for (const { role, content } of messages) {
    const last = turns.at(-1);
    if (last?.role === role) {
      notes.add('changed', `Messages from the ${role} that follow one another are joined into one.`);
      last.content += `\n\n${content}`;
    } else if (last || role === 'user') turns.push({ role, content });
    else notes.add('lost', `The assistant message ${quoted(content)} is left out: it answers no user turn.`);
  }
  return turns;
}

function fromChat(messages: Message[], notes: Notes): Turns {
  const system = messages.filter(({ role }) => role === 'system');
  if (system.length > 1 || (system[0] && system[0] !== messages[0])) {
    notes.add('changed', 'The system messages are gathered into one system prompt, which comes first.');
  }
  const turns = alternate(
    messages.filter(({ role }) => role !== 'system'),
    notes,
  );
  // After a turn with variables, a last assistant message starts the answer. Otherwise it ends an example.
  const [asked, answered] = turns.slice(-2);
  if (asked && answered?.role === 'assistant' && isTemplate(asked)) {
    notes.add('lost', `The closing assistant message ${quoted(answered.content)} is left out.`);
    turns.pop();
  }
  const final = turns.at(-1)?.role === 'user' ? turns.pop() : undefined;
  if (!final) {
    if (system.length + turns.length === 0) {
      throw new AppError('validation_error', 'None of its messages can be kept. Write it here by hand.');
    }
    notes.add(
      'changed',
      `It has no final user turn, so tests and runs give one as ${APPENDED_TURN}. Langfuse clients are not sent it.`,
    );
  }
  for (const { content } of turns.filter(isTemplate)) {
    notes.add(
      'lost',
      `The variables in ${quoted(content)} are no longer filled: it is now part of an example.`,
    );
  }

  const [systemTemplate = '', userTemplate = ''] = fromMustache(
    [system.map(({ content }) => content).join('\n\n'), final?.content ?? APPENDED_TURN],
    notes,
  );
  const examples = turns.flatMap(({ role, content }, index) =>
    role === 'assistant' ? [{ user: turns[index - 1]?.content ?? '', assistant: content }] : [],
  );
  return { system: systemTemplate, examples, user_template: userTemplate };
}

/** Fits a prompt to a system prompt, examples and one user turn. A text prompt is the user turn alone. */
export function toTurns(prompt: string | unknown[], include: (text: string) => string, notes: Notes): Turns {
  if (typeof prompt === 'string') {
    return { system: '', examples: [], user_template: fromMustache([include(prompt)], notes).join('') };
  }
  const messages = prompt.flatMap((item, index) => readMessage(item, index, notes));
  return fromChat(
    messages.map(({ role, content }) => ({ role, content: include(content) })),
    notes,
  );
}
