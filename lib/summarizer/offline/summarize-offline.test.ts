import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { SUMMARY_LIMITS } from '@/lib/summarizer/summary';
import { countCharacters } from '@/lib/text/count';
import { findQuotation } from '@/lib/text/find-quotation';
import { normalizeText } from '@/lib/text/normalize';
import { summarizeOffline } from './summarize-offline';
import { fingerprint } from './terms';

const PARAGRAPHS = [
  'Norwick council voted on Tuesday to rebuild the harbour bridge. The bridge has been closed since a barge struck it on Jan. 4. Dr. Ada Moss led the survey for the Harbour Trust.',
  'The new bridge will cost 40 million euros, according to the council. Moss said the old piers were “a damn disgrace”. It is unclear whether the insurer of the barge will pay.',
  'Traders in Norwick have lost a third of their custom. A ferry now carries 900 people a day across the harbour. Work on the bridge is due to begin in the spring.',
];
const ARTICLE = PARAGRAPHS.join('\n\n');

const LONG_SENTENCES =
  'The city council voted on Tuesday to rebuild the old harbour bridge, which has been closed since a barge struck it last winter, and work is expected to begin in March. Engineers said the new span will cost 40 million euros, although several members warned that rising steel prices could push the final bill much higher.';
const CHINESE =
  '市议会周二投票决定重建港口大桥，这座大桥去年冬天被货船撞坏，工程预计明年三月开始。工程师表示新的大桥将耗资四千万欧元，但是几位议员警告钢材价格还会上涨，居民希望渡轮继续运行。';
const THAI =
  'สภาเมืองลงมติเมื่อวันอังคารให้สร้างสะพานท่าเรือขึ้นใหม่ หลังจากเรือบรรทุกสินค้าชนสะพานเมื่อฤดูหนาวที่ผ่านมา วิศวกรกล่าวว่าสะพานใหม่จะใช้งบประมาณสี่สิบล้านบาท สมาชิกสภาหลายคนเตือนว่าราคาเหล็กอาจทำให้ค่าใช้จ่ายเพิ่มขึ้น ชาวบ้านต้องใช้เรือข้ามฟากจนกว่าการก่อสร้างจะแล้วเสร็จ';

const summarize = (text: string, bullets = { min: 5, max: 10 }) =>
  summarizeOffline({ text: normalizeText(text), title: null }, bullets);

const report = (sentences: number) =>
  Array.from({ length: sentences }, (_, i) => `Inspectors found cracks in pier ${i + 10} of the bridge.`);

describe('bullets', () => {
  it('are whole sentences in article order, from every part', () => {
    const bullets = summarize(ARTICLE).summary_bullets;
    expect(bullets).toHaveLength(5);
    expect(bullets[0]).toBe('Norwick council voted on Tuesday to rebuild the harbour bridge.');
    expect(bullets).toEqual(bullets.toSorted((a, b) => ARTICLE.indexOf(a) - ARTICLE.indexOf(b)));
    for (const bullet of bullets) expect(bullet).toMatch(/^\p{Lu}.*\.$/u);
    for (const part of PARAGRAPHS) expect(bullets.some((bullet) => part.includes(bullet))).toBe(true);
  });

  it.each([
    [10, 5, 10, 5],
    [100, 5, 10, 7],
    [800, 5, 10, 10],
    [800, 5, 6, 6],
    [10, 8, 10, 8],
  ])('from %i sentences, between %i and %i, number %i', (sentences, min, max, expected) => {
    expect(summarize(report(sentences).join(' '), { min, max }).summary_bullets).toHaveLength(expected);
  });

  it.each([
    ['two long sentences', LONG_SENTENCES],
    ['no punctuation', LONG_SENTENCES.toLowerCase().replace(/[.,]/g, '')],
    ['capitals only', LONG_SENTENCES.toUpperCase()],
    ['Chinese', CHINESE],
    ['Chinese with no punctuation', CHINESE.replace(/[，。]/g, '')],
    ['Thai', THAI],
  ])('are clauses in a short article of %s', (_name, text) => {
    const bullets = summarize(text).summary_bullets;
    expect(bullets).toHaveLength(5);
    for (const bullet of bullets) expect(text).toContain(bullet);
  });

  it.each([
    'The council approved the budget. THE COUNCIL, approved the budget! '.repeat(9),
    'bridge '.repeat(300),
    'we shall rebuild the old harbour bridge '.repeat(9),
  ])('are never padded out of repetition (%#)', (text) => {
    expect(summarize(text).summary_bullets.length).toBeLessThan(5);
  });

  it('keep quoted profanity', () => {
    expect(summarize(ARTICLE, { min: 9, max: 9 }).summary_bullets.join(' ')).toContain('“a damn disgrace”');
  });
});

describe('layout', () => {
  it('does not matter when lines are hard-wrapped', () => {
    fc.assert(
      fc.property(fc.integer({ min: 30, max: 120 }), (width) => {
        const wrapped = ARTICLE.replace(
          new RegExp(`(?=.{${width + 1}})(.{1,${width}}) |(.+)`, 'g'),
          (_, full, last) => (full ? `${full}\n` : last),
        );
        expect(summarize(wrapped)).toEqual(summarize(ARTICLE));
      }),
    );
    expect(summarize(CHINESE.replace(/.{20}/g, '$&\n'))).toEqual(summarize(CHINESE));
  });

  it.each([
    'What the harbour bridge means for Norwick',
    '## The harbour bridge is closed.',
    'By Jane Hill, Norwick Bridge Correspondent.',
    'Photo: The harbour bridge in Norwick after the barge struck it.',
    'Figure 2. The piers of the harbour bridge in Norwick.',
    'Subscribe to the Norwick harbour newsletter today.',
    '| Norwick | harbour | bridge | council |',
  ])('such as %j is never a bullet', (line) => {
    const all = { min: 10, max: 10 };
    expect(summarize(PARAGRAPHS.join(`\n\n${line}\n\n`), all).summary_bullets).toEqual(
      summarize(ARTICLE, all).summary_bullets,
    );
  });

  it('marks are taken out of a claim, and left in its support', () => {
    const source =
      'The new bridge will cost **40 million** euros [12], [13], according to [the council](https://example.org).';
    const { claims } = summarize(`${source} ${PARAGRAPHS[2]}`);
    expect(claims).toContainEqual({
      claim: 'The new bridge will cost 40 million euros, according to the council.',
      support: source,
    });
  });
});

describe('title', () => {
  it.each([
    ['# Bridge', 'Bridge'],
    ['Norwick to rebuild bridge', 'Norwick to rebuild bridge'],
    ['Norwick to rebuild bridge\nBy Jane Hill', 'Norwick to rebuild bridge'],
    ['', null],
    ['## Introduction', null],
    ['By Jane Hill', null],
    ['Tuesday, March 4, 2031', null],
    ['Dear members of the council,', null],
    ['The first years\n\nA ferry ran here once.\n\nThe later years', null],
  ])('from the opening %j is %j', (opening, title) => {
    expect(summarize(`${opening}\n\n${ARTICLE}`).title).toBe(title);
  });

  it('is the given one, if there is one', () => {
    const article = { text: `# Bridge\n\n${ARTICLE}`, title: 'Given' };
    expect(summarizeOffline(article, { min: 5, max: 5 }).title).toBe('Given');
  });
});

it('gives names in their fullest form as entities, and recurring phrases where there are no capitals', () => {
  expect(summarize(ARTICLE).key_entities).toEqual(['Ada Moss', 'Norwick', 'Harbour Trust']);
  expect(summarize(CHINESE).key_entities).toEqual(['大桥']);
});

it.each([
  ['a plain report', report(8).join(' '), []],
  ['a doubt', ARTICLE, ['It is unclear whether the insurer of the barge will pay.']],
  ['a cut', `${report(8).join(' ')} The engineers then`, [expect.stringMatching(/cut off.*engineers then”/)]],
  ['a table', `${report(5).join(' ')}\n\n${'| 1 | 2 |\n'.repeat(50)}`, [expect.stringContaining('tables')]],
])('gives the caveats for %s', (_name, text, caveats) => {
  expect(summarize(text).caveats).toEqual(caveats);
});

it('keeps the contract on any text', () => {
  const words = `${ARTICLE} ${THAI}`.split(' ');
  const marks = [
    '\n',
    '\n\n',
    '- ',
    '# ',
    '> ',
    '**',
    '[3]',
    '"',
    '(',
    '-\n',
    '𠮷🙂',
    'x'.repeat(450),
    CHINESE,
  ];
  const piece = fc.oneof(fc.constantFrom(...words.map((word) => `${word} `)), fc.constantFrom(...marks));
  fc.assert(
    fc.property(fc.array(piece, { minLength: 50, maxLength: 200 }), (pieces) => {
      const text = normalizeText(pieces.join(''));
      const { summary_bullets: bullets, key_entities, claims, caveats } = summarize(text);
      expect(bullets.length).toBeLessThanOrEqual(SUMMARY_LIMITS.maxBullets);
      expect(new Set(bullets.map(fingerprint)).size).toBe(bullets.length);
      for (const line of [...bullets, ...key_entities, ...caveats, ...claims.map(({ claim }) => claim)]) {
        expect(line).toMatch(/^[^\p{Cs}\n]+$/u);
        expect(countCharacters(line)).toBeLessThanOrEqual(SUMMARY_LIMITS.bulletLength);
      }
      for (const { support } of claims) expect(findQuotation(text, support ?? '')).not.toBeNull();
    }),
  );
});
