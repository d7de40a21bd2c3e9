export const MAX_DOCUMENT_MB = 20;

/** Far above what can be summarized, so that a long article comes back to be trimmed. */
export const MAX_DOCUMENT_CHARACTERS = 500_000;

/** For the file picker. The server goes by a file's content first. */
export const DOCUMENT_EXTENSIONS = ['.pdf', '.docx', '.html', '.htm', '.md', '.markdown', '.txt'];
