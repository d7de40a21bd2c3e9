import { z } from 'zod';
import { propertiesOf } from '@/lib/contracts/json-schema';
import { checkOutput } from '@/lib/engine/check-output';
import { variablesOf } from '@/lib/library/template';
import type { Runnable } from '@/lib/library/version';
import { findModel } from '@/lib/providers/catalog';
import { countWords } from '@/lib/text/count';

export const checklistSchema = z
  .array(
    z.object({ id: z.string(), title: z.string(), advice: z.string().nullable().describe('Null when met.') }),
  )
  .describe('Advice only: none of it blocks a release.');

interface Surroundings {
  /** Variables that the prompt's application provides. */
  supplied: readonly string[];
  /** Whether a configured tier serves the prompt's `model_target`. */
  served: boolean;
}

type Check = (prompt: Runnable, surroundings: Surroundings) => string | null;

const MAX_TASK_WORDS = 80;

// These look for English wording, so a prompt in another language may get advice that it does not need.
const ROLE = /\b(you are|you're|act as|your role)\b|^\W*role\b/im;
const TASK_SECTION = /^[#*< ]*task\b[*:> ]*\s*([\s\S]*?)(?=^#|^<|(?![\s\S]))/im;
const EDGE_CASE = /\b(if|when|unless|otherwise|unknown|unclear|ambiguous|missing)\b/i;
const FORMAT =
  /\b(format|json|markdown|plain text|sentences?|paragraphs?|words?|lines?|list|bullets?|table)\b/i;
const OTHER_FORMAT =
  /\b(?:answer|reply|respond|output|return)\b[^.\n]{0,30}\b(?:in|as|with) (xml|yaml|csv)\b/i;

const textOf = ({ system, user_template }: Runnable) => `${system}\n${user_template}`;
const named = (names: string[]) => names.map((name) => `{{${name}}}`).join(', ');

const role: Check = ({ system }) =>
  ROLE.test(system) ? null : 'Open the system prompt by saying who the model is: “You are …”.';

const task: Check = ({ system, user_template }) => {
  const text = system.trim() || user_template;
  const words = countWords(TASK_SECTION.exec(text)?.[1] ?? text.split(/\n\s*\n/)[0] ?? '');
  if (words < 3) return 'Say in a sentence or two what the model is to do.';
  return words > MAX_TASK_WORDS
    ? `The task takes ${words} words. State it briefly, and list the rules apart.`
    : null;
};

const edgeCases: Check = (prompt) =>
  EDGE_CASE.test(textOf(prompt))
    ? null
    : 'Say what to do when the input is empty, unclear or off the subject.';

const outputFormat: Check = (prompt) =>
  prompt.schema || FORMAT.test(textOf(prompt))
    ? null
    : 'Choose an output schema, or describe the form of the answer.';

const oneSchema: Check = (prompt) => {
  if (!prompt.schema) return null;
  const broken = prompt.examples.findIndex(({ assistant }) => !checkOutput(assistant, prompt).valid);
  if (broken >= 0) return `The answer in example ${broken + 1} does not meet the output schema.`;
  const format = OTHER_FORMAT.exec(textOf(prompt))?.[1];
  if (format) return `The prompt asks for ${format.toUpperCase()}, which the output schema would reject.`;
  const known = JSON.stringify([prompt.schema, prompt.input_schema]);
  const stray = prompt.system.match(/"[\w-]{1,60}"(?=\s*:)/g)?.find((key) => !known.includes(key));
  return stray
    ? `The system prompt shows a field ${stray} that the output schema lacks. Keep one description.`
    : null;
};

const variables: Check = (prompt, { supplied }) => {
  if (!prompt.input_schema) return null;
  const used = variablesOf(prompt.system, prompt.user_template);
  const declared = [...propertiesOf(prompt.input_schema).keys()];
  const unused = declared.filter((name) => !used.includes(name));
  const undeclared = used.filter((name) => !declared.includes(name) && !supplied.includes(name));
  const advice = [
    undeclared.length > 0 && `The input schema does not declare ${named(undeclared)}.`,
    unused.length > 0 && `No template uses ${named(unused)}.`,
  ];
  return advice.filter(Boolean).join(' ') || null;
};

const staticSystem: Check = ({ system }) => {
  const used = variablesOf(system);
  if (used.length === 0) return null;
  return `Move ${named(used)} to the user template. A system prompt that varies is not cached, and gives input the weight of instructions.`;
};

const model: Check = ({ model_target }, { served }) => {
  const lifecycle = findModel(model_target)?.lifecycle ?? 'active';
  if (lifecycle !== 'active') return `${model_target} is ${lifecycle}. Choose a current model, or *.`;
  if (served) return null;
  return model_target === '*'
    ? 'No model is configured on this server. Set ANTHROPIC_API_KEY or OPENAI_API_KEY to run on one.'
    : `${model_target} is not configured on this server. Add it to the providers, or choose *.`;
};

const CHECKS: [id: string, title: string, Check][] = [
  ['role', 'States a role', role],
  ['task', 'Has a short task', task],
  ['edge_cases', 'Covers edge cases', edgeCases],
  ['output_format', 'Defines the output format', outputFormat],
  ['one_schema', 'Has no conflicting schemas', oneSchema],
  ['variables', 'Variables match the input schema', variables],
  ['static_system', 'System prompt is the same for every request', staticSystem],
  ['model', 'Model is current and configured', model],
];

export function checklistFor(prompt: Runnable, surroundings: Surroundings): z.infer<typeof checklistSchema> {
  return CHECKS.map(([id, title, check]) => ({ id, title, advice: check(prompt, surroundings) }));
}
