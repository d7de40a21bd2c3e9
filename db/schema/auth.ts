import { index, integer, sqliteTable, text, uniqueIndex } from 'drizzle-orm/sqlite-core';

// better-auth reads the first four tables, and fixes the names of the properties in camel case.
const moment = (name: string) => integer(name, { mode: 'timestamp_ms' });
const timestamps = () => ({ createdAt: moment('created'), updatedAt: moment('updated') });

/** Accounts are disabled, never deleted, and keep their e-mail address: history refers to them. */
export const users = sqliteTable('users', {
  id: text().primaryKey(),
  email: text().notNull().unique(),
  name: text().notNull(),
  role: text({ enum: ['viewer', 'author', 'reviewer', 'admin'] }).notNull(),
  disabled: integer({ mode: 'boolean' }).notNull().default(false),
  /** An admin vouches for each address by inviting it. */
  emailVerified: integer('email_verified', { mode: 'boolean' }).notNull().default(true),
  image: text(),
  ...timestamps(),
});

const owner = () =>
  text('user_id')
    .notNull()
    .references(() => users.id);

export const sessions = sqliteTable(
  'sessions',
  {
    id: text().primaryKey(),
    userId: owner(),
    token: text().notNull().unique(),
    expiresAt: moment('expires').notNull(),
    ipAddress: text('ip_address'),
    userAgent: text('user_agent'),
    ...timestamps(),
  },
  (table) => [index('sessions_by_user').on(table.userId)],
);

/** The ways in which a user can sign in: a password, or an identity at the OIDC provider. */
export const credentials = sqliteTable(
  'credentials',
  {
    id: text().primaryKey(),
    userId: owner(),
    providerId: text('provider_id').notNull(),
    accountId: text('account_id').notNull(),
    password: text(),
    accessToken: text('access_token'),
    refreshToken: text('refresh_token'),
    idToken: text('id_token'),
    accessTokenExpiresAt: moment('access_token_expires'),
    refreshTokenExpiresAt: moment('refresh_token_expires'),
    scope: text(),
    ...timestamps(),
  },
  (table) => [
    index('credentials_by_user').on(table.userId),
    uniqueIndex('credentials_by_identity').on(table.providerId, table.accountId),
  ],
);

/** One-time links and OIDC sign-ins under way. */
export const verifications = sqliteTable(
  'verifications',
  {
    id: text().primaryKey(),
    identifier: text().notNull(),
    value: text().notNull(),
    expiresAt: moment('expires').notNull(),
    ...timestamps(),
  },
  (table) => [index('verifications_by_identifier').on(table.identifier)],
);

export const apiTokens = sqliteTable(
  'api_tokens',
  {
    id: integer().primaryKey({ autoIncrement: true }),
    user_id: owner(),
    name: text().notNull(),
    hash: text().notNull().unique(),
    /** The token's last characters, by which its owner can recognize it. */
    hint: text().notNull(),
    environment: text({ enum: ['dev', 'staging', 'prod'] }),
    created: text().notNull(),
    expires: text(),
    last_used: text(),
    revoked: text(),
  },
  (table) => [index('api_tokens_by_user').on(table.user_id)],
);

/** Single values that belong to the whole installation. */
export const instanceValues = sqliteTable('instance_values', {
  name: text().primaryKey(),
  value: text().notNull(),
});
