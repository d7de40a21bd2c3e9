import { z } from 'zod';

/** The `{id}` in a path, for a thing that is numbered. */
export function idParams(thing: string) {
  return z.object({
    id: z
      .string()
      .regex(/^[1-9]\d{0,8}$/, `Use the number of ${thing}.`)
      .transform(Number),
  });
}
