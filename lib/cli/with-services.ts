import { StorageError } from '@/db/storage-error';
import type { Services } from '@/lib/api/services';
import { createServices } from '@/lib/server/create-services';
import { readSettings } from '@/lib/server/settings';
import { createLogger } from '@/lib/telemetry/logger';

/** Runs one command against the database. It is safe beside a running server. */
export async function withServices<Result>(work: (services: Services) => Promise<Result>): Promise<Result> {
  const settings = readSettings(process.env);
  const services = await createServices(settings, createLogger(settings.logLevel ?? 'silent'), {
    forCommand: true,
  });
  try {
    return await work(services);
  } catch (error) {
    throw StorageError.from(error) ?? error;
  } finally {
    await services.close();
  }
}
