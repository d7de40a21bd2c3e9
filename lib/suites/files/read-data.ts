import { isJsonObject, type JsonObject } from '@/lib/contracts/json-schema';
import { AppError } from '@/lib/errors/app-error';
import { parseJsonData, parseYamlText } from '@/lib/text/parse-data';
import { show } from '../assertions/finding';
import { type Candidate, isFilled, type Reading, refusal, refusalAt, tooManyCases } from './reading';

/** Parts of a promptfoo configuration that add cases or change their verdicts. */
const NOT_HONOURED = ['scenarios', 'extensions', 'redteam'];

const within = (place: string, path: string) => (path ? `${place}, ${path}` : place);

const isReference = (value: unknown) => typeof value === 'string';

function candidate(content: unknown, place: string, placeOf = (path: string) => within(place, path)) {
  const message = isReference(content)
    ? `${show(content)} is not a case, and other files are not loaded. Import each by itself.`
    : 'A case is an object with vars and assert.';
  return { content, placeOf, problems: isJsonObject(content) ? [] : [{ path: place, message }] };
}

/** As in promptfoo, a case's own values win, and its assertions follow the shared ones. */
function withDefaults(content: JsonObject, defaults: JsonObject): JsonObject {
  const merged = { ...defaults, ...content };
  for (const key of ['vars', 'metadata', 'assert']) {
    const [shared, own] = [defaults[key], content[key]];
    if (Array.isArray(shared) && Array.isArray(own)) merged[key] = [...shared, ...own];
    else if (isJsonObject(shared) && isJsonObject(own)) merged[key] = { ...shared, ...own };
  }
  return merged;
}

function readDefaults(defaults: unknown): JsonObject {
  if (isJsonObject(defaults)) {
    const { vars = {}, metadata = {}, assert = [] } = defaults;
    if (isJsonObject(vars) && isJsonObject(metadata) && Array.isArray(assert)) return defaults;
  }
  throw refusalAt('defaultTest', 'Write it out here, with vars as an object and assert as a list.');
}

function findCases(data: unknown, reading: Reading): { cases: unknown[]; defaults: JsonObject } {
  if (data === null || Array.isArray(data)) return { cases: data ?? [], defaults: {} };
  const file = isJsonObject(data) ? data : {};
  if ('vars' in file || 'assert' in file) return { cases: [file], defaults: {} };

  // `cases` is how the API itself answers.
  const key = ['tests', 'cases'].find((name) => name in file);
  if (!key) throw refusal(`${reading.name} has no cases. Give a list of them, by itself or under tests.`);
  const { [key]: cases, defaultTest, ...others } = file;
  const refused = [...NOT_HONOURED, 'cases'].find((name) => name in others);
  if (refused) throw refusalAt(refused, `Promptgate does not honour this. Write each case out under ${key}.`);
  if (!Array.isArray(cases)) throw refusalAt(key, 'Use a list of cases. Other files are not loaded.');
  const unread = Object.keys(others).slice(0, 20).map(show).join(', ');
  if (unread) reading.notes.push(`Only the cases are read, and not ${unread}.`);
  return { cases, defaults: readDefaults(defaultTest ?? {}) };
}

/** The cases in a JSON or YAML document. */
export function* readData(data: unknown, reading: Reading): Generator<Candidate> {
  const { cases, defaults } = findCases(data, reading);
  if (cases.length > reading.maxCases) throw tooManyCases(reading);
  if (Object.keys(defaults).length > 0) reading.notes.push('defaultTest is copied into each case.');
  const shared = Array.isArray(defaults.assert) ? defaults.assert.length : 0;

  for (const [index, own] of cases.entries()) {
    const place = `Case ${index + 1}`;
    yield candidate(isJsonObject(own) ? withDefaults(own, defaults) : own, place, (path) => {
      const [key = '', position, ...inner] = path.split('.');
      if (key === 'assert' && position !== undefined) {
        const isShared = Number(position) < shared;
        const at = [key, Number(position) - (isShared ? 0 : shared), ...inner].join('.');
        return within(isShared ? 'defaultTest' : place, at);
      }
      return within(key in defaults && !Object.hasOwn(own as JsonObject, key) ? 'defaultTest' : place, path);
    });
  }
}

/** Counts the dashes that begin cases, since parsing YAML is slow. It may count too few, never too many. */
function countListed(text: string): number {
  const start = /^tests:.*\n/m.exec(text);
  const lines = text.slice(start ? start.index + start[0].length : 0).split('\n');
  const content = lines.filter((line) => !/^\s*(?:#|---|$)/.test(line));
  const dash = /^ *- /.exec(content[0] ?? '')?.[0];
  const end = content.findIndex((line) => /^[^\s-]/.test(line));
  return dash
    ? content.slice(0, end < 0 ? undefined : end).filter((line) => line.startsWith(dash)).length
    : 0;
}

export function readYaml(source: string, reading: Reading): Generator<Candidate> {
  const text = source.replace(/\r\n?/g, '\n');
  if (countListed(text) > reading.maxCases) throw tooManyCases(reading);
  const padded = /(?<=[:-] )0\d+(?=[,}]| *$)/m.exec(text);
  if (padded) {
    const line = text.slice(0, padded.index).split('\n').length;
    reading.notes.push(
      `Line ${line} has ${show(padded[0])}. As a value by itself, YAML reads that as a number: put it in quotation marks to keep its zeros.`,
    );
  }
  return readData(parseYamlText(text, reading.name), reading);
}

export function* readJsonLines(text: string, reading: Reading): Generator<Candidate> {
  const lines = text.split(/\r\n?|\n/);
  if (lines.filter(isFilled).length > reading.maxCases) throw tooManyCases(reading);
  for (const [index, line] of lines.entries()) {
    if (!isFilled(line)) continue;
    const place = `Line ${index + 1}`;
    try {
      yield candidate(parseJsonData(line, 'This line'), place);
    } catch (error) {
      if (!(error instanceof AppError)) throw error;
      const message = error.message.replace(' at line 1', '');
      yield { content: undefined, problems: [{ path: place, message }], placeOf: () => place };
    }
  }
}
