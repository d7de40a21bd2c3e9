import { createHash, randomBytes } from 'node:crypto';

export const newSecret = (): string => randomBytes(32).toString('base64url');

/** 256 random bits cannot be guessed, so a fast hash protects them as well as a slow one would. */
export const hashSecret = (secret: string): string => createHash('sha256').update(secret).digest('hex');
