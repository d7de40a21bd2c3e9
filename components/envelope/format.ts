const dollars = new Intl.NumberFormat('en-US', {
  style: 'currency',
  currency: 'USD',
  maximumSignificantDigits: 2,
});

/** One call often costs a fraction of a cent, which two decimals would show as nothing. */
export function formatCost(usd: number | null): string {
  if (usd === null) return 'Unknown';
  return usd > 0 && usd < 0.1 ? dollars.format(usd) : `$${usd.toFixed(2)}`;
}

export function formatDuration(milliseconds: number): string {
  const rounded = Math.round(milliseconds);
  if (rounded < 1) return '<1 ms';
  return rounded < 1000 ? `${rounded} ms` : `${(rounded / 1000).toFixed(1)} s`;
}
