/** The look of a link or a button within a sentence. */
export const TEXT_LINK = 'cursor-pointer rounded-sm font-medium underline underline-offset-2';
