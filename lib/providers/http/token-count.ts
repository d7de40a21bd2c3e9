import { z } from 'zod';

/** A count that a server leaves out or garbles is zero: it is no reason to discard the answer. */
export const tokenCount = z.int().nonnegative().catch(0);
