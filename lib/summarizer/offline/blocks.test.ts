import { expect, it } from 'vitest';
import { readBlocks } from './blocks';

it.each([
  ['a wrap before a capital', 'The council asked the engineer\nJane Moss for a second report.', 1],
  ['a wrap before a dash', 'The council asked the engineer\n- a local - for a new report.', 1],
  ['a heading with no blank line', 'Costs\nThe council asked the engineer\nfor a second report.', 2],
  ['a list', 'The council asked for these:\n- a survey of the old piers\n- a budget', 3],
  ['one statement to a line', 'Rain fell\nRivers rose\nRoads shut\nBuses quit\nShops shut', 5],
])('counts the paragraphs around %s', (_name, text, count) => {
  expect(readBlocks(text)).toHaveLength(count);
});

it.each([
  ['It is a well-\nknown bridge.', 'It is a well-known bridge.'],
  [
    'The council and one coun-\ncil officer met an engi-\nneer.',
    'The council and one council officer met an engineer.',
  ],
  ['大桥建于19\n31年，现已\n关闭。', '大桥建于1931年，现已关闭。'],
  ['大桥由工程师Ada\nMoss设计，\n现已关闭。', '大桥由工程师Ada Moss设计，现已关闭。'],
  ['大桥由 Moss 于 1931\n年建成，长 40 米。', '大桥由 Moss 于 1931 年建成，长 40 米。'],
  ['> The bridge has been\n> shut since May.', 'The bridge has been shut since May.'],
])('unwraps %j', (wrapped, text) => {
  expect(readBlocks(wrapped)).toEqual([{ kind: 'text', text }]);
});

it.each([12, 14, 17, 19, 23])('mends Latin words in Chinese that was cut every %i characters', (width) => {
  const text =
    '市议会周二投票决定重建港口大桥，工程由Adelaide Mossgrove主持，这座大桥去年冬天被货船Northmere撞坏，工程预计明年三月开始，居民希望渡轮继续运行。';
  const lines = text.match(new RegExp(`.{1,${width}}`, 'g')) ?? [];
  expect(readBlocks(lines.map((line) => line.trim()).join('\n'))).toEqual([{ kind: 'text', text }]);
});

it('reads Markdown structure', () => {
  const blocks = readBlocks('Title\n===\n\n## Part\n1. First\n\n| a | b |\n\n```\nRun this.\n```\nDone.');
  expect(blocks.map(({ kind }) => kind).join(' ')).toBe('heading heading item data data data data text');
});
