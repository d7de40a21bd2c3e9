export const formatNumber = (count: number) => count.toLocaleString('en-US');

const list = new Intl.ListFormat('en-GB');

/** "dev, staging and prod". */
export const formatList = (items: string[]) => list.format(items);
