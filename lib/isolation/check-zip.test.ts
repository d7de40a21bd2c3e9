import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { checkZip } from './check-zip';

const limits = { maxEntries: 2, maxUnpackedMb: 1 };
const part = new Uint8Array(600_000);

test('names the entries of a sound file, and refuses one that is cut short', async () => {
  const zip = zipSync({ 'word/document.xml': part });
  expect(await checkZip(zip, 'a.docx', limits)).toEqual(['word/document.xml']);
  await expect(checkZip(zip.subarray(0, -30), 'a.docx')).rejects.toThrow('a.docx is damaged');
});

test('counts the entries', async () => {
  const empty = new Uint8Array();
  const zip = zipSync({ a: empty, b: empty, c: empty });
  await expect(checkZip(zip, 'a.docx', limits)).rejects.toThrow('more than 2 parts');
});

test('measures the unpacked size, whatever the headers claim', async () => {
  const zip = Buffer.from(zipSync({ a: part, b: part }));
  const claim = Buffer.alloc(4);
  claim.writeUInt32LE(part.length);
  while (zip.includes(claim)) zip.writeUInt32LE(10, zip.indexOf(claim));
  await expect(checkZip(zip, 'a.docx', limits)).rejects.toThrow('unpacks to more than 1 MB');
});
