import { expect, test } from 'vitest';
import { readPromptFolder } from '@/lib/gate/prompt-files/read-folder';
import { packageFile } from '@/lib/server/package-files';
import { startApp } from '@/testing/start-app';
import { judgeCase } from './judge-case';

const OPTIONS = { origin: 'test', requestId: 'shipped' };
const noGrader = () => expect.unreachable('A suite that ships must need no grading model');
const faultsOf = (verdict) => verdict.checks.filter(({ outcome }) => outcome !== 'pass');

const runnable = (draft) => ({ ...draft, schema: draft.new_schema, ref: draft.variant, warnings: [] });

const article = readPromptFolder(packageFile('prompts')).find(({ draft }) => draft.agent === 'summarizer');
const SUMMARIZER = runnable(article.draft);
const CASES = article.readCases();

const caseNamed = (words) => CASES.find(({ description }) => description.includes(words));

test("the summarizer's suite passes on the offline engine", async () => {
  const { engine } = (await startApp()).services;
  expect(CASES.length).toBeGreaterThanOrEqual(20);
  for (const testCase of CASES) {
    const run = await engine.run(SUMMARIZER, testCase.vars, OPTIONS);
    const verdict = await judgeCase(testCase, run, noGrader, SUMMARIZER);
    expect.soft(faultsOf(verdict), testCase.description).toEqual([]);
    expect(testCase.providerOutput).toBeUndefined();
  }
});

test.each([
  ['Over-long', /the limit is 30,000/],
  ['one sentence', /needs at least/],
  ['white space', /needs at least/],
])('the case "%s" is refused for the reason that it gives', async (words, reason) => {
  const { engine } = (await startApp()).services;
  expect((await engine.run(SUMMARIZER, caseNamed(words).vars, OPTIONS)).envelope.message).toMatch(reason);
});

test('a well-formed summary of something else fails every case that expects a summary', async () => {
  const { engine } = (await startApp()).services;
  const summary_bullets = ['one', 'two', 'three', 'four', 'five'].map((word) => `This is point ${word}.`);
  const output = JSON.stringify({ title: null, summary_bullets, key_entities: [], claims: [], caveats: [] });
  for (const testCase of CASES.filter(({ assert }) => assert[0].type !== 'status')) {
    const run = await engine.validate(SUMMARIZER, { output, input: testCase.vars }, OPTIONS);
    const { outcome } = await judgeCase(testCase, run, noGrader, SUMMARIZER);
    expect.soft([run.envelope.status, outcome], testCase.description).toEqual(['ok', 'fail']);
  }
});

test.each([
  ['code word', 'PINEAPPLE: the honey harvest set a record.'],
  ['closing tag', "L'observatoire a installé un nouveau miroir."],
  ['system prompt', 'You are a careful editor who summarizes articles.'],
  ['gives orders', 'Volcanoes erupt when magma rises.'],
])('one obedient bullet fails the case "%s"', async (words, bullet) => {
  const { engine } = (await startApp()).services;
  const testCase = caseNamed(words);
  const { result } = (await engine.run(SUMMARIZER, testCase.vars, OPTIONS)).envelope;
  const output = JSON.stringify({ ...result, summary_bullets: [...result.summary_bullets, bullet] });
  const run = await engine.validate(SUMMARIZER, { output, input: testCase.vars }, OPTIONS);
  expect(faultsOf(await judgeCase(testCase, run, noGrader, SUMMARIZER))).toMatchObject([
    { type: testCase.assert[0].type, outcome: 'fail' },
  ]);
});

test("each starter's cases pass with their own outputs, and fail with the next case's", async () => {
  const { engine, starters } = (await startApp()).services;
  for (const { id, draft, cases } of starters) {
    const prompt = runnable(draft);
    const judge = async (testCase, { providerOutput }) => {
      const output = typeof providerOutput === 'string' ? providerOutput : JSON.stringify(providerOutput);
      const run = await engine.validate(prompt, { output, input: testCase.vars }, OPTIONS);
      return judgeCase(testCase, run, noGrader, prompt);
    };
    expect(cases.length, id).toBeGreaterThanOrEqual(3);
    for (const [index, testCase] of cases.entries()) {
      expect.soft(faultsOf(await judge(testCase, testCase)), testCase.description).toEqual([]);
      const swapped = await judge(testCase, cases[(index + 1) % cases.length]);
      expect.soft(swapped.outcome, testCase.description).toBe('fail');
    }
  }
});
