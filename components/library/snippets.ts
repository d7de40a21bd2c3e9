import { API_ROOT } from '@/components/api/read-answer';
import { SAMPLE_ARTICLE } from '@/components/summarizer/sample-article';
import type { VersionDetail } from '@/lib/api/routes/prompts';
import { describesPlainText, type JsonObject } from '@/lib/contracts/json-schema';
import { exampleValue } from './example-value';

export const LANGUAGES = {
  curl: 'curl',
  client: 'Promptgate client',
  typescript: 'TypeScript',
  python: 'Python',
};
export const CALLS = { run: 'Run', resolve: 'Resolve', validate: 'Validate' };

/** The summarizer refuses a placeholder as too short, and its snippet is the first that anyone runs. */
const SAMPLE_TEXTS = new Map([['article_text', SAMPLE_ARTICLE.split('\n\n', 3).join('\n\n')]]);

type Call = keyof typeof CALLS;

interface Request {
  origin: string;
  call: Call;
  reference: string;
  /** A request with a body is a POST, and its answer is an envelope. */
  body: JsonObject | undefined;
}

export function exampleBody(
  call: Call,
  { inputs, schema }: Pick<VersionDetail, 'inputs' | 'schema'>,
): Request['body'] {
  if (call === 'resolve') return undefined;
  if (call === 'run') return { input: exampleValue(inputs, 'input', SAMPLE_TEXTS) };
  if (!schema) return { output: 'What your model answered' };
  const output = exampleValue(schema, 'output');
  return { output: describesPlainText(schema) ? output : JSON.stringify(output) };
}

const urlOf = ({ origin, call, reference }: Request) => `${origin}${API_ROOT}/${call}/${reference}`;
const indent = (text: string, by: string) => text.replaceAll('\n', `\n${by}`);
const shellQuote = (text: string) => `'${text.replaceAll("'", String.raw`'\''`)}'`;

/** JSON's strings and numbers are Python's too. Only its three constants differ. */
function pythonLiteral(value: unknown): string {
  const constants: Record<string, string> = { true: 'True', false: 'False', null: 'None' };
  return JSON.stringify(value, null, 4).replace(
    /"(?:[^"\\]|\\.)*"|true|false|null/g,
    (token) => constants[token] ?? token,
  );
}

function curl({ body }: Request, url: string): string {
  const lines = [`curl ${shellQuote(url)}`, '-H "Authorization: Bearer $PROMPTGATE_TOKEN"'];
  if (body)
    lines.push("-H 'Content-Type: application/json'", `-d ${shellQuote(JSON.stringify(body, null, 2))}`);
  return indent(lines.join(' \\\n'), '  ');
}

function client({ origin, call, reference, body }: Request): string {
  const given = [reference, ...Object.values(body ?? {})].map((value) => JSON.stringify(value, null, 2));
  const outcome = body
    ? 'if (answer.status !== "ok") throw new Error(answer.message);\nconsole.log(answer.result);'
    : 'console.log(answer.ref, answer.system, answer.user_template);';
  return `import { createClient } from "promptgate/client";

const prompts = createClient({ baseUrl: ${JSON.stringify(origin)}, token: process.env.PROMPTGATE_TOKEN });

const answer = await prompts.${call}(${given.join(', ')});
${outcome}`;
}

function typescript({ body }: Request, url: string): string {
  const authorization = `Authorization: \`Bearer \${process.env.PROMPTGATE_TOKEN}\``;
  if (!body) {
    return `const response = await fetch(${JSON.stringify(url)}, {
  headers: { ${authorization} },
});
const prompt = await response.json();
if (!response.ok) throw new Error(prompt.message);
console.log(prompt.ref, prompt.system, prompt.user_template);`;
  }
  return `const response = await fetch(${JSON.stringify(url)}, {
  method: "POST",
  headers: {
    ${authorization},
    "Content-Type": "application/json",
  },
  body: JSON.stringify(${indent(JSON.stringify(body, null, 2), '  ')}),
});
const envelope = await response.json();
if (!response.ok) throw new Error(envelope.message);
console.log(envelope.result);`;
}

function python({ body }: Request, url: string): string {
  const answer = body ? 'envelope' : 'prompt';
  const parameters = [
    JSON.stringify(url),
    'headers={"Authorization": "Bearer " + os.environ["PROMPTGATE_TOKEN"]}',
    ...(body ? [`json=${pythonLiteral(body)}`] : []),
  ];
  return `import os
import requests

response = requests.${body ? 'post' : 'get'}(
    ${indent(parameters.join(',\n'), '    ')},
)
${answer} = response.json()
if not response.ok:
    raise RuntimeError(${answer}["message"])
print(${body ? 'envelope["result"]' : 'prompt["ref"], prompt["system"], prompt["user_template"]'})`;
}

export function writeSnippet(language: keyof typeof LANGUAGES, request: Request): string {
  return { curl, client, typescript, python }[language](request, urlOf(request));
}
