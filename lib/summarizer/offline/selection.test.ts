import { describe, expect, it } from 'vitest';
import { normalizeText } from '@/lib/text/normalize';
import { stripMarkup } from './markup';
import { standsAlone } from './standalone';
import { summarizeOffline } from './summarize-offline';

const BODY =
  'The council voted to rebuild the harbour bridge for 40 million euros. A barge struck the bridge last winter. Traders by the harbour have lost much of their custom. The council blames the owner of the barge. Work on the bridge begins in the spring. A ferry crosses the harbour until then.';
const GERMAN =
  'Der Rat der Stadt hat den Neubau der Brücke beschlossen. Die Brücke ist seit dem Winter gesperrt und wird nicht mehr repariert.';

const summarize = (text: string, title: string | null = null) =>
  summarizeOffline({ text: normalizeText(text), title }, { min: 5, max: 5 });

describe('bullets and claims', () => {
  it.each([
    '2. The Harbour Bridge: Council Plans and Their Effect on Traders',
    '1. Why the council voted to rebuild the harbour bridge',
    'Why did the council vote to rebuild the harbour bridge in 2031?',
    'Your council rebuilds the harbour bridge this spring. Why?',
    'You have opposed the harbour bridge in the council for 12 years.',
    'traders at the harbour bridge in Norwick in 2008.',
    'Tell us about the council and the harbour bridge.',
    'Harbour Bridge Café, 0590123456: coffee for traders and the council.',
    'Harbour bridge ferry, 25 minutes, 70 DKK.',
    'Although the council voted to rebuild the harbour bridge in 2031.',
    'While the council rebuilds the harbour bridge: 2 piers, 3 spans.',
  ])('leave out %j', (line) => {
    const { summary_bullets, claims } = summarize(`${line}\n\n${BODY}`);
    expect(summary_bullets).toHaveLength(5);
    for (const text of [...summary_bullets, ...claims.map(({ claim }) => claim)])
      expect(BODY).toContain(text);
  });

  it.each([
    ['Call +44 20 7946 0000 for tickets.', false],
    ['Bookings on 020 7946 0000.', false],
    ['Kayak Hire: 125 crowns an hour.', false],
    ['The bridge cost 1 000 000 000 crowns.', true],
    ['The bridge opened on 01.05.2031 at noon.', true],
    ['The gap grew by 0.00000125 metres in 1990-2010.', true],
    ['While the bridge is shut, a ferry runs.', true],
    ['While in Norwick she met the mayor.', true],
    ['Because of the frost the ferry stopped.', true],
    ['You need a ticket for the ferry.', true],
  ])('can come from %j: %s', (sentence, expected) => {
    expect(standsAlone(sentence, sentence)).toBe(expected);
  });

  it('keep the entries of a list', () => {
    const entries = BODY.split(/\. ?/).filter(Boolean).slice(0, 5);
    const text = entries.map((entry) => `- ${entry}`).join('\n');
    expect(summarize(text).summary_bullets).toEqual(entries);
  });

  it('resort to questions where there is nothing else', () => {
    expect(summarize(BODY.replaceAll('.', '?')).summary_bullets).toHaveLength(5);
  });

  it.each([
    ['Moss (/mɒs/) built it.', 'Moss built it.'],
    ['Moss (Danish: [ˈmɔs]; born 1970) built it.', 'Moss (born 1970) built it.'],
    ['Moss (pronounced MOSS) built it.', 'Moss (pronounced MOSS) built it.'],
    ['The vowel /ɒ/ is rounded (as /ɔ/ is).', 'The vowel /ɒ/ is rounded (as /ɔ/ is).'],
    ['The folder (/usr/) is *full*.', 'The folder (/usr/) is full.'],
  ])('give %j as %j', (sentence, expected) => {
    expect(stripMarkup(sentence)).toBe(expected);
  });
});

describe('claims', () => {
  it('quote a word as the article broke it, and state it whole', () => {
    const claim =
      '这座大桥去年冬天被货船Northmere撞坏，市议会决定在2031年以前重建港口大桥，工程预计明年三月开始。';
    const support = claim.replace(/.{14}/g, '$&\n');
    expect(summarize(support).claims).toEqual([{ claim, support }]);
  });

  it('do not end before a bracket that continues the sentence', () => {
    const claim = 'Moss filmed Mind the Barge! (2031), and then she retired.';
    expect(summarize(claim).claims).toEqual([{ claim, support: claim }]);
  });

  it('are the main one, and then what the bullets leave out', () => {
    const piers = Array.from(
      { length: 12 },
      (_, i) => `Divers found cracks in pier ${i + 10} of the bridge.`,
    );
    const { summary_bullets, claims } = summarize(`${BODY} ${piers.join(' ')}`);
    expect(claims).toHaveLength(5);
    expect(claims.map(({ claim }) => summary_bullets.includes(claim))).toContain(true);
    expect(claims.filter(({ claim }) => !summary_bullets.includes(claim))).toHaveLength(4);
  });

  it.each([
    'The ferry carries nine hundred people across the harbour.',
    '渡し船は港と駅の間を一日に十二回往復する。',
    '市は港の橋を架け替えると発表した。',
  ])('include %j, which has no digit', (claim) => {
    expect(summarize(claim).claims).toEqual([{ claim, support: claim }]);
  });
});

describe('entities', () => {
  it.each([
    ["People say, 'Hey Tomas, good work.'", ['Tomas']],
    ['A banner read We Know. They know that the pier is old.', []],
    ['They call him the Poet, but he is no poet.', []],
    ['Residents of Skerrow Island rely on the ferry.', ['Skerrow Island']],
    ['Friends of Skerrow objected. They joined Friends of Skerrow.', ['Friends of Skerrow']],
    ['Currently Moss leads the work with Councillor Tomas Rell.', ['Tomas Rell', 'Moss']],
    ['A ticket costs 70 DKK.', []],
    ['Quillhaven needs a ferry. Quillhaven has no money.', ['Quillhaven']],
    ['Quillhaven needs a ferry.', []],
    ['Fares will rise soon. Fares were frozen before.', []],
    ['Steel costs more now. Steel is scarce, and the piers need steel.', []],
    ['Take the ferry at noon. Take a warm coat.', []],
  ])('of %j are %j', (text, entities) => {
    expect(summarize(`${BODY} ${text}`).key_entities).toEqual(entities);
  });

  it('include a word that opens both the title and a sentence', () => {
    const { key_entities } = summarize(`Quillhaven needs a ferry. ${BODY}`, 'Quillhaven rebuilds its bridge');
    expect(key_entities).toEqual(['Quillhaven']);
  });

  it('leave out a German adjective and its noun', () => {
    const text = `${GERMAN} Technischer Prüfung hielt sie nicht stand. Ada Moss leitet den Bau.`;
    expect(summarize(text).key_entities).toEqual(['Ada Moss']);
  });
});
