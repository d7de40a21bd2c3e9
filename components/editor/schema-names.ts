/** The first name from `wanted` on that is not taken: ticket.v1, ticket.v2, and so on. */
export function freeSchemaName(wanted: string, taken: string[]): string {
  const [, stem = wanted, number = '1'] = /^(.*)\.v(\d{1,9})$/.exec(wanted) ?? [];
  let name = wanted;
  for (let next = Number(number) + 1; taken.includes(name); next++) name = `${stem}.v${next}`;
  return name;
}
