import { providersFromFile } from './config/from-file';
import { type ProviderSettings, providersFromSettings } from './config/from-settings';
import { toTier } from './config/to-tier';
import type { Tier } from './tier';

/** The configured tiers. A providers file replaces the other settings, and takes its keys from `env`. */
export function loadTiers(settings: ProviderSettings, env: Record<string, string | undefined>): Tier[] {
  const providers = settings.providersFile
    ? providersFromFile(settings.providersFile, env)
    : providersFromSettings(settings);
  return providers.flatMap((provider) => provider.models.map((model) => toTier(provider, model)));
}
