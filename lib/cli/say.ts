/** Text from a server or a file must not be able to drive the terminal. */
const printable = (text: string) => text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');

/** The answer, on stdout. */
export const say = (text: string) => console.log(printable(text));

/** Progress and remarks, on stderr. */
export const remark = (text: string) => console.error(printable(text));

export const warn = (text: string) => remark(`promptgate: warning: ${text}`);
