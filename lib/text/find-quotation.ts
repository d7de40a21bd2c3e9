export interface Span {
  start: number;
  end: number;
}

export function findQuotation(text: string, quotation: string): Span | null {
  const start = text.indexOf(quotation);
  return start < 0 ? null : { start, end: start + quotation.length };
}
