/** A prompt sign before an open gate. The favicon is the one drawing of it. */
export function Logo() {
  return (
    <span aria-hidden className="size-5 shrink-0 bg-contain" style={{ backgroundImage: 'url(/icon.svg)' }} />
  );
}
