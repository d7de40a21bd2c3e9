import { summarizeOffline } from '@/lib/summarizer/offline/summarize-offline';
import { countWords } from '@/lib/text/count';
import { findQuotation } from '@/lib/text/find-quotation';
import { normalizeText } from '@/lib/text/normalize';
import type { Bench } from './support/bench';
import { figure, median } from './support/timing';

const CHARACTERS = 30_000;
const BUDGET_MS = 50;
const RUNS = 9;

let seed = 1;
function pick(words: readonly string[]): string {
  seed = (seed * 48_271) % 2_147_483_647;
  return words[seed % words.length] ?? '';
}

/** Returns a writer of paragraphs of four sentences, each of eighteen random words. */
function prose(vocabulary: string, space: string, stop: string): () => string {
  const words = vocabulary.split(/\s+/);
  const sentence = () => {
    const text = Array.from({ length: 18 }, () => pick(words)).join(space);
    return text.charAt(0).toUpperCase() + text.slice(1) + stop;
  };
  return () => `${Array.from({ length: 4 }, sentence).join('')}\n\n`;
}

const ENGLISH = `the the of and to in a that council river bridge budget, engineers said Moss Harbour Trust 2031 40%
  repair traffic winter steel residents approved delayed “urgent” survey flood cost ferry market school tunnel`;
const CHINESE =
  '市议会 批准 新的 预算， 桥梁 工程师 表示 居民 交通 冬季 的 了 在 维修 洪水 2031年 学校 隧道 市场';
const THAI = 'สภาเมือง อนุมัติ งบประมาณ สะพาน วิศวกร กล่าวว่า ประชาชน การจราจร ซ่อมแซม น้ำท่วม โรงเรียน ตลาด ของ ใน';

const english = prose(ENGLISH, ' ', '. ');
const unpunctuated = (write: () => string) => () => write().replace(/[\p{P}\n]/gu, '');

const WRITERS: Record<string, () => string> = {
  English: english,
  'English, hard-wrapped': () => english().replace(/(.{1,72}) /g, '$1\n'),
  Chinese: prose(CHINESE, '', '。'),
  Thai: prose(THAI, '', ' '),
  'English, no punctuation': unpunctuated(english),
  'Chinese, no punctuation': unpunctuated(prose(CHINESE, '', '')),
  'one sentence repeated': () => 'The council approved the budget. ',
  'one word to a line': () => `${pick(ENGLISH.split(/\s+/))}\n\n`,
  'one long word': () => 'a',
  'only initials': () => 'A. ',
  'only stops': () => '.',
  'unclosed marks': () => '([“*a _',
};

function generate(write: () => string, length: number): string {
  let text = '';
  while (text.length < length) text += write();
  return normalizeText(text.slice(0, length));
}

/** Each run gets a text of its own, so that nothing is served from a cache. */
function medianMs(texts: readonly string[], work: (text: string) => unknown): number {
  const times = texts.map((text) => {
    const start = performance.now();
    work(text);
    return performance.now() - start;
  });
  return median(times);
}

const summarize = (text: string) => summarizeOffline({ text, title: null }, { min: 5, max: 10 });

function findTwentyQuotations(text: string): void {
  for (let i = 1; i <= 20; i++) findQuotation(text, text.slice(i * 1400, i * 1400 + 200));
}

/** The offline engine and the text utilities, in process, on generated text. */
export default async function offlineSpeed(bench: Bench): Promise<void> {
  for (const [what, write] of Object.entries(WRITERS)) {
    const textsOf = (length: number) =>
      Array.from({ length: RUNS }, (_, run) => generate(write, length + run));
    const texts = textsOf(CHARACTERS);
    // The first runs after a start are slower, while the JIT compiles.
    for (const text of texts) summarize(text);
    const summary = medianMs(texts, summarize);
    const parts = [
      figure(summary, 'ms a summary'),
      figure(medianMs(textsOf(4 * CHARACTERS), summarize), 'for 4 times the text'),
      figure(medianMs(texts, countWords), 'a word count', 1),
      figure(medianMs(texts, findTwentyQuotations), 'for 20 quotations', 1),
    ];
    bench.report({ what, ours: parts.join(', '), target: [`under ${BUDGET_MS} ms`, summary < BUDGET_MS] });
  }
}
