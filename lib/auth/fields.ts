import { z } from 'zod';
import { ROLES } from './actor';
import { PASSWORD_LENGTH } from './password-length';

const NOT_AN_ADDRESS = 'Use an e-mail address, such as name@example.com.';

export const emailSchema = z
  .string()
  .trim()
  .toLowerCase()
  .max(254, NOT_AN_ADDRESS)
  .check(z.email(NOT_AN_ADDRESS));

export const roleSchema = z.enum(ROLES, `Use one of ${ROLES.join(', ')}.`);

/** Of a person or a token. */
export const displayNameSchema = z
  .string()
  .trim()
  .min(1, 'Give a name.')
  .max(100, 'Use 100 characters or fewer.')
  .refine((name) => !/\p{Cc}/u.test(name), 'Use one line, with no control characters.');

export const passwordSchema = z
  .string()
  .max(PASSWORD_LENGTH.max, `Use ${PASSWORD_LENGTH.max} characters or fewer.`);

export const newPasswordSchema = passwordSchema.min(
  PASSWORD_LENGTH.min,
  `Use at least ${PASSWORD_LENGTH.min} characters.`,
);

export const actorSchema = z
  .object({ id: z.string(), email: z.string(), name: z.string(), role: z.enum(ROLES) })
  .meta({ id: 'Actor' });

const DAYS = 'Use a whole number of days from 1 to 3650.';

export const tokenDaysSchema = z.int(DAYS).min(1, DAYS).max(3650, DAYS);
