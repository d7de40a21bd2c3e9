/** How often an open dashboard asks again. A hidden tab does not. */
export const LIVE = { refetchInterval: 10_000 };
