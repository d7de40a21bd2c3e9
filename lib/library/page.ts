import { z } from 'zod';

/** The query parameters of every list that can grow long. */
export const pageFields = {
  limit: z.coerce.number().int().min(1).max(200).default(50),
  offset: z.coerce.number().int().min(0).default(0),
};
