import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { AppError } from '@/lib/errors/app-error';
import { decodeText, decodeUnicode } from './decode';

const WESTERN = 'The café’s “œuvre” costs €5 – naïve, isn’t it?\r\n';
const SIMPLIFIED = '市议会周二批准了新的公交线路，预计明年春天开始运营。';
const TRADITIONAL = '市議會週二批准了新的公車路線，預計明年春天開始營運。';
const JAPANESE = '市議会は火曜日、新しいバス路線を承認した。来年の春に運行が始まる。';
const KOREAN = '시의회는 화요일에 새로운 버스 노선을 승인했다. 내년 봄에 운행을 시작한다.';
const RUSSIAN = 'Городской совет во вторник утвердил новый автобусный маршрут.';

test.each([
  ['windows-1252', WESTERN],
  ['windows-1252', 'It’s late and we’re tired'],
  ['windows-1252', 'name\nMüller\nGröße\nSão João\nAÇÃO\n¿Qué?\n«À côté»\n20°C, 5 m², £3 ©'],
  ['windows-1252', 'café'],
  ['gbk', SIMPLIFIED],
  ['gb18030', `${SIMPLIFIED}😀`],
  ['gbk', TRADITIONAL.repeat(5)],
  ['gbk', '写了《露莎卡》、《午时女巫》、《金纺车》'],
  ['big5', TRADITIONAL],
  ['big5', 'name\n林志明\n'],
  ['shift_jis', JAPANESE],
  ['shift_jis', 'city\n東京\n大阪\n'],
  ['euc-jp', JAPANESE],
  ['euc-kr', KOREAN],
  ['euc-kr', `${'plain,row\n'.repeat(30_000)}${KOREAN}`],
])('detects %s (%#)', (encoding, text) => {
  expect(decodeText(iconv.encode(text, encoding), 'a.txt')).toBe(text);
});

test.each(['utf-8', 'utf-16le', 'utf-16be'])('reads %s with and without a mark', (encoding) => {
  for (const text of [WESTERN, SIMPLIFIED, JAPANESE, KOREAN, RUSSIAN, 'परिषद ने बजट पारित किया', '']) {
    for (const addBOM of [true, false]) {
      expect(decodeText(iconv.encode(text, encoding, { addBOM }), 'a.txt')).toBe(text);
    }
  }
});

test.each([
  [iconv.encode('city\n서울', 'euc-kr'), /line 2, and could be .*euc-kr \("서울"\) or .*with --encoding/],
  [iconv.encode('name\n陈玥\n', 'gbk'), /could be big5 .* or gb18030 \("陈玥"\)/],
  [iconv.encode('Le café est fermé: 或椿查鞠或椿查鞠', 'gbk'), /could be big5 .* or gb18030 \("café"\)/],
  [iconv.encode('name\n周瑄\n', 'gbk'), /could be windows-1252 .*gb18030 \("周瑄"\)/],
  [iconv.encode('name\n徐彣雅\n', 'big5'), /could be windows-1252 .*big5 \("徐彣雅"\)/],
  [iconv.encode(RUSSIAN, 'windows-1251'), /cannot be told/],
  [
    iconv.encode('Rada miasta zatwierdziła nową linię, która połączy dworzec.', 'windows-1250'),
    /is not UTF-8/,
  ],
  [
    iconv.encode(
      'Městská rada v úterý schválila novou linku, která se otevře na jaře a pojede přes nové město.',
      'windows-1250',
    ),
    /is not UTF-8/,
  ],
  [
    iconv.encode(
      'Belediye meclisi salı günü yeni bir otobüs hattını onayladı ve çalışmalar başladı.',
      'windows-1254',
    ),
    /is not UTF-8/,
  ],
  [Buffer.concat([Buffer.from(WESTERN), Buffer.from([0xe9])]), /damaged bytes on line 2/],
  [Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), /binary data/],
  [Buffer.from('The terrace opens.\0\nIt is dry.\n\n'), /binary data/],
  [Buffer.alloc(64), /binary data/],
])('refuses what it could only guess at (%#)', (bytes, message) => {
  expect(() => decodeText(bytes, 'a.txt', { encodingOption: '--encoding' })).toThrow(message);
});

test('a named encoding is obeyed, and a declared one where the bytes agree', () => {
  const bytes = iconv.encode(RUSSIAN, 'windows-1251');
  expect(decodeText(bytes, 'a', { encoding: 'CP1251' })).toBe(RUSSIAN);
  expect(decodeText(bytes, 'a', { declared: 'windows-1251' })).toBe(RUSSIAN);
  expect(decodeText(Buffer.from(RUSSIAN), 'a', { declared: 'windows-1251' })).toBe(RUSSIAN);
  expect(decodeText(iconv.encode(WESTERN, 'cp1252'), 'a', { declared: 'utf-8' })).toBe(WESTERN);
  expect(() => decodeText(bytes, 'a', { encoding: 'utf-8' })).toThrow('a is not valid utf-8');
  expect(() => decodeText(bytes, 'a', { encoding: 'base64' })).toThrow('not a known encoding');
});

test('what programs send is never detected', () => {
  expect(() => decodeUnicode(iconv.encode(WESTERN, 'cp1252'), 'The body')).toThrow('not UTF-8');
});

test('any bytes give text or a typed error', () => {
  const property = fc.property(fc.uint8Array({ min: 20 }), (bytes) => {
    try {
      return !decodeText(bytes, 'a').includes('\0');
    } catch (error) {
      return error instanceof AppError;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
