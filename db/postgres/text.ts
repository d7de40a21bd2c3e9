// PostgreSQL's text cannot hold U+0000, which SQLite's can and users' text may. It is stored as a mark and
// a zero, and the mark itself, which Unicode keeps free for such uses, is doubled.
const MARK = '\uffff';

export function toStored(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  return value.replaceAll(MARK, MARK + MARK).replaceAll('\0', `${MARK}0`);
}

export function fromStored(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  return value.replace(/\uffff([\uffff0])/g, (_pair, second) => (second === MARK ? MARK : '\0'));
}
