const DAY_MS = 86_400_000;

/** Budgets run by the UTC day. */
export const today = () => new Date().toISOString().slice(0, 10);

export const msUntilTomorrow = () => DAY_MS - (Date.now() % DAY_MS);
