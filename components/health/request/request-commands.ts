const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** What the command palette offers for a pasted request id: one line, or none for any other text. */
export function requestCommands(text: string): { label: string; href: string }[] {
  const id = text.trim();
  return UUID.test(id) ? [{ label: `Look up ${id}`, href: `/health?request=${id}` }] : [];
}
