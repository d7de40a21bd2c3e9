/** What stands between curly quotes, which is how a check cites a value or an output. */
const CITED = /(?<=“)([^“”]*)(?=”)/;

/** Each cited text takes its own direction, so that its punctuation stays at the right end. */
export function CheckMessage({ message }: { message: string }) {
  return message.split(CITED).map((part, index) =>
    // biome-ignore lint/suspicious/noArrayIndexKey: a part's place is its identity.
    index % 2 === 1 ? <bdi key={index}>{part}</bdi> : part,
  );
}
