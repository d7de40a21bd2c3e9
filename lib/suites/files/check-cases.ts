import { requiredOf } from '@/lib/contracts/json-schema';
import { AppError, describeProblems, type Problem } from '@/lib/errors/app-error';
import { parse } from '@/lib/errors/parse';
import { counted } from '@/lib/text/counted';
import { parseJsonData } from '@/lib/text/parse-data';
import { show } from '../assertions/finding';
import { variablesUsedBy } from '../assertions/variables-used';
import { type TestCase, testCaseSchema } from '../test-case';
import { MAX_FILE_MB } from './formats';
import { type Candidate, MAX_PROBLEMS, type Reading, refusal } from './reading';
import { variablesIn } from './table/columns';

/** YAML has values that JSON would quietly turn into others. */
function onlyJson(key: string, value: unknown): unknown {
  // As null, it is refused later, and with its place.
  if (key === 'threshold' && Number.isNaN(value)) return null;
  const isLost =
    value instanceof Set || value instanceof Map || (typeof value === 'number' && !Number.isFinite(value));
  if (isLost) throw refusal('A value here is not text, a finite number, a list or an object.');
  return value;
}

function toJson(content: unknown): string {
  try {
    return JSON.stringify(content, onlyJson);
  } catch (error) {
    throw error instanceof RangeError ? refusal('This case is too large or nests too deeply.') : error;
  }
}

function noteMisfits(cases: TestCase[], { inputs, notes }: Reading): void {
  if (!inputs) return;

  for (const name of requiredOf(inputs)) {
    const lacking = cases.filter(({ vars }) => !Object.hasOwn(vars, name)).length;
    if (lacking > 0)
      notes.push(`The prompt needs ${name}, which is missing from ${counted(lacking, 'case')}.`);
  }
  const declared = new Set(variablesIn(inputs));
  const unusedIn = ({ vars, assert }: TestCase) => {
    const forAssertions = variablesUsedBy(assert);
    return Object.keys(vars).filter((name) => !declared.has(name) && !forAssertions.includes(name));
  };
  const unknown = [...new Set(cases.flatMap(unusedIn))];
  if (unknown.length > 0) {
    const names = unknown.slice(0, 20).map(show).join(', ');
    notes.push(
      `The prompt does not take ${names}, so those cases will fail. To keep a column of remarks, head it __metadata:name.`,
    );
  }
}

/** Every candidate as a case, or a refusal that lists the faults by their place in the file. */
export function checkCases(candidates: Iterable<Candidate>, reading: Reading): TestCase[] {
  const cases: TestCase[] = [];
  // Keyed, because a fault in `defaultTest` comes up again in every case.
  const problems = new Map<string, Problem>();
  const report = (problem: Problem) => problems.set(JSON.stringify(problem), problem);
  const idle: string[] = [];
  let room = MAX_FILE_MB * 1024 * 1024;

  for (const { content, placeOf, problems: earlier } of candidates) {
    earlier.forEach(report);
    try {
      const json = earlier.length > 0 ? undefined : toJson(content);
      room -= Buffer.byteLength(json ?? '');
      const testCase = json && room >= 0 && parse(testCaseSchema, parseJsonData(json, 'This case'));
      if (testCase) cases.push(testCase);
      if (testCase && testCase.assert.length === 0) idle.push(placeOf(''));
    } catch (error) {
      if (!(error instanceof AppError)) throw error;
      const faults = error.details ?? [{ path: '', message: error.message }];
      for (const { path, message } of faults) report({ path: placeOf(path), message });
    }
    if (room < 0) {
      const message = `The cases in ${reading.name} come to over ${MAX_FILE_MB} MB. Remove or shorten some.`;
      throw new AppError('too_large', message);
    }
    if (problems.size > MAX_PROBLEMS) break;
  }

  if (problems.size > 0) {
    const listed = [...problems.values()].slice(0, MAX_PROBLEMS);
    const count = `${problems.size > MAX_PROBLEMS ? 'more than ' : ''}${counted(listed.length, 'error')}`;
    const message = `${reading.name} has ${count}, so nothing was imported. ${describeProblems(listed.slice(0, 3))}`;
    throw new AppError('validation_error', message, listed);
  }
  if (cases.length === 0) throw refusal(`${reading.name} holds no cases. Add some, or choose another file.`);
  if (idle.length > 0) {
    reading.notes.push(
      `${counted(idle.length, 'case')} cannot pass, having no assertion (__expected, or assert). The first is at ${idle[0]}.`,
    );
  }
  noteMisfits(cases, reading);
  return cases;
}
