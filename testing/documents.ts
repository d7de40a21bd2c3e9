import { strToU8, zipSync } from 'fflate';

const FONTS = `/Font << /Latin << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>
  /Chinese << /Type /Font /Subtype /Type0 /BaseFont /STSong-Light /Encoding /UniGB-UCS2-H /DescendantFonts [<<
    /Type /Font /Subtype /CIDFontType0 /BaseFont /STSong-Light
    /CIDSystemInfo << /Registry (Adobe) /Ordering (GB1) /Supplement 2 >>
    /FontDescriptor << /Type /FontDescriptor /FontName /STSong-Light /Flags 6 >> >>] >> >>`;

/** No password opens it: the hashes match none. */
const LOCK = `/ID [<01> <01>] /Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O <${'ab'.repeat(32)}> /U <${'cd'.repeat(32)}> >>`;

function draw(line, index) {
  const isChinese = /\P{ASCII}/u.test(line);
  const bytes = isChinese ? Buffer.from(line, 'utf16le').swap16() : Buffer.from(line);
  return `BT /${isChinese ? 'Chinese' : 'Latin'} 11 Tf 72 ${760 - index * 14} Td <${bytes.toString('hex')}> Tj ET`;
}

/** A PDF from pages of lines. An empty line leaves a gap. */
export function makePdf(pages, { title = '', locked = false } = {}) {
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    `<< /Type /Pages /Count ${pages.length} /Kids [${pages.map((_, i) => `${4 + i * 2} 0 R`).join(' ')}]
      /MediaBox [0 0 612 792] /Resources << ${FONTS} >> >>`,
    `<< /Title (${title}) >>`,
    ...pages.flatMap((lines, i) => {
      const content = lines.map(draw).join('\n');
      return [
        `<< /Type /Page /Parent 2 0 R /Contents ${5 + i * 2} 0 R >>`,
        `<< /Length ${content.length} >>\nstream\n${content}\nendstream`,
      ];
    }),
  ];
  let body = '%PDF-1.4\n';
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [i, object] of objects.entries()) {
    table += `${String(body.length).padStart(10, '0')} 00000 n \n`;
    body += `${i + 1} 0 obj\n${object}\nendobj\n`;
  }
  const trailer = `<< /Size ${objects.length + 1} /Root 1 0 R /Info 3 0 R ${locked ? LOCK : ''} >>`;
  return Buffer.from(`${body}${table}trailer\n${trailer}\nstartxref\n${body.length}\n%%EOF\n`);
}

export function makeDocx(paragraphs, title = '') {
  const body = paragraphs.map((text) => `<w:p><w:r><w:t>${text}</w:t></w:r></w:p>`).join('');
  const namespace = 'http://schemas.openxmlformats.org/wordprocessingml/2006/main';
  return Buffer.from(
    zipSync({
      'word/document.xml': strToU8(
        `<w:document xmlns:w="${namespace}"><w:body>${body}</w:body></w:document>`,
      ),
      'docProps/core.xml': strToU8(`<cp:coreProperties><dc:title>${title}</dc:title></cp:coreProperties>`),
    }),
  );
}
