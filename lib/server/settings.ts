import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { z } from 'zod';
import { apiKeySchema, webAddressSchema } from '@/lib/errors/fields';
import { parse } from '@/lib/errors/parse';
import { SUMMARY_LIMITS } from '@/lib/summarizer/summary';
import { LOG_LEVELS } from '@/lib/telemetry/logger';
import { MIGRATIONS } from './package-files';

export type Environ = Record<string, string | undefined>;

function wholeNumber(min: number, max: number) {
  const message = `Use a whole number from ${min} to ${max}.`;
  return z
    .string()
    .regex(/^\d+$/, message)
    .transform(Number)
    .pipe(z.number().min(min, message).max(max, message));
}

export const portSchema = wholeNumber(0, 65_535);
const bullets = wholeNumber(SUMMARY_LIMITS.minBullets, SUMMARY_LIMITS.maxBullets);
const origin = webAddressSchema
  .pipe(z.string().regex(/^https?:\/\/[^/?#@]+\/?$/i, 'Use only a scheme, a host and a port, with no path.'))
  .transform((address) => new URL(address).origin);
const databaseUrl = z
  .string()
  .regex(
    /^postgres(ql)?:\/\//,
    'Use a URL such as postgres://user:password@host:5432/promptgate, or unset it to use SQLite.',
  );
const network = z.union([z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6()]);
const networks = z
  .string()
  .transform((list) => list.split(',').map((entry) => entry.trim()))
  .refine(
    (entries) => entries.every((entry) => network.safeParse(entry).success),
    'Use IP addresses or CIDR ranges with commas between them, as in 10.2.0.0/16,127.0.0.1.',
  );

const environSchema = z
  .object({
    PROMPTGATE_DATA: z.string().default(join(homedir(), '.promptgate')),
    DATABASE_URL: databaseUrl.optional(),
    PROMPTGATE_OUTAGE_GRACE_SECONDS: wholeNumber(0, 86_400).default(300),
    PORT: portSchema.default(3000),
    PROMPTGATE_HOST: z.string().default('127.0.0.1'),
    PROMPTGATE_PUBLIC_URL: origin.optional(),
    PROMPTGATE_TRUST_PROXY: wholeNumber(0, 10).default(0),
    PROMPTGATE_OIDC_ISSUER: webAddressSchema.optional(),
    PROMPTGATE_OIDC_CLIENT_ID: z.string().optional(),
    PROMPTGATE_OIDC_CLIENT_SECRET: z.string().optional(),
    PROMPTGATE_TIMEOUT_MS: wholeNumber(1, 3_600_000).default(90_000),
    PROMPTGATE_TEST_CONCURRENCY: wholeNumber(1, 64).default(4),
    PROMPTGATE_RETENTION_DAYS: wholeNumber(1, 3650).default(30),
    PROMPTGATE_WEBHOOK_NETWORKS: networks.default([]),
    PROMPTGATE_LOG_LEVEL: z.enum(LOG_LEVELS, `Use one of ${LOG_LEVELS.join(', ')}.`).optional(),
    PROMPTGATE_MAX_ARTICLE_CHARS: wholeNumber(100, 200_000).default(30_000),
    PROMPTGATE_MIN_BULLETS: bullets.default(SUMMARY_LIMITS.minBullets),
    PROMPTGATE_MAX_BULLETS: bullets.default(SUMMARY_LIMITS.maxBullets),
    PROMPTGATE_PROVIDERS: z.string().optional(),
    ANTHROPIC_API_KEY: apiKeySchema.optional(),
    ANTHROPIC_BASE_URL: webAddressSchema.optional(),
    OPENAI_API_KEY: apiKeySchema.optional(),
    OPENAI_BASE_URL: webAddressSchema.optional(),
    OPENAI_MODEL: z.string().optional(),
  })
  .refine((env) => env.PROMPTGATE_MIN_BULLETS <= env.PROMPTGATE_MAX_BULLETS, {
    path: ['PROMPTGATE_MIN_BULLETS'],
    message: 'Use a number no greater than PROMPTGATE_MAX_BULLETS.',
  })
  .refine((env) => !env.PROMPTGATE_OIDC_ISSUER === !env.PROMPTGATE_OIDC_CLIENT_ID, {
    path: ['PROMPTGATE_OIDC_ISSUER'],
    message: 'Set it together with PROMPTGATE_OIDC_CLIENT_ID, or unset both.',
  });

export type Settings = ReturnType<typeof readSettings>;

/** Every setting is read here. A blank one counts as unset, and no message repeats a value. */
export function readSettings(environ: Environ) {
  const given = Object.entries(environ).map(([name, value]) => [name, value?.trim() || undefined]);
  const env = parse(environSchema, Object.fromEntries(given));
  const { PROMPTGATE_OIDC_ISSUER: issuer, PROMPTGATE_OIDC_CLIENT_ID: clientId } = env;
  const graceMs = env.PROMPTGATE_OUTAGE_GRACE_SECONDS * 1000;
  return {
    /** For the keys that a providers file names. */
    environ,
    database: { folder: resolve(env.PROMPTGATE_DATA), url: env.DATABASE_URL, migrations: MIGRATIONS },
    graceMs,
    port: env.PORT,
    host: env.PROMPTGATE_HOST,
    timeoutMs: env.PROMPTGATE_TIMEOUT_MS,
    testConcurrency: env.PROMPTGATE_TEST_CONCURRENCY,
    retentionDays: env.PROMPTGATE_RETENTION_DAYS,
    webhookNetworks: env.PROMPTGATE_WEBHOOK_NETWORKS,
    logLevel: env.PROMPTGATE_LOG_LEVEL,
    accounts: {
      publicUrl: env.PROMPTGATE_PUBLIC_URL,
      trustedProxies: env.PROMPTGATE_TRUST_PROXY,
      graceMs,
      oidc:
        issuer && clientId
          ? { issuer: issuer.replace(/\/$/, ''), clientId, clientSecret: env.PROMPTGATE_OIDC_CLIENT_SECRET }
          : undefined,
    },
    summarizer: {
      maxCharacters: env.PROMPTGATE_MAX_ARTICLE_CHARS,
      bullets: { min: env.PROMPTGATE_MIN_BULLETS, max: env.PROMPTGATE_MAX_BULLETS },
    },
    providers: {
      providersFile: env.PROMPTGATE_PROVIDERS,
      anthropicApiKey: env.ANTHROPIC_API_KEY,
      anthropicBaseUrl: env.ANTHROPIC_BASE_URL,
      openaiApiKey: env.OPENAI_API_KEY,
      openaiBaseUrl: env.OPENAI_BASE_URL,
      openaiModel: env.OPENAI_MODEL,
    },
  };
}
