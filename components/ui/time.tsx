'use client';

const UNITS = [
  ['year', 31_536_000],
  ['month', 2_592_000],
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const;

const relative = new Intl.RelativeTimeFormat('en');

function describe(date: Date): string {
  const seconds = (date.getTime() - Date.now()) / 1000;
  const [unit, size] = UNITS.find(([, length]) => Math.abs(seconds) >= length) ?? [];
  return unit && size ? relative.format(Math.round(seconds / size), unit) : 'just now';
}

/** "3 hours ago", with the exact time on hover. */
export function Time({ value }: { value: string }) {
  const date = new Date(value);
  return (
    <time
      dateTime={value}
      title={date.toLocaleString()}
      className="whitespace-nowrap"
      suppressHydrationWarning
    >
      {describe(date)}
    </time>
  );
}
