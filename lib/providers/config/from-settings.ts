import { z } from 'zod';
import { AppError } from '@/lib/errors/app-error';
import { parse } from '@/lib/errors/parse';
import { MODELS } from '@/lib/providers/catalog';
import { baseUrlSchema, type ProviderConfig } from './config-schema';

export interface ProviderSettings {
  anthropicApiKey?: string;
  anthropicBaseUrl?: string;
  openaiApiKey?: string;
  openaiBaseUrl?: string;
  openaiModel?: string;
  providersFile?: string;
}

/** The dearer models serve only a version that names them, so that a fallback never brings a surprising bill. */
const GENERAL_CLAUDE_MODELS = ['claude-haiku-5-5', 'claude-sonnet-5-5'];
const DEFAULT_OPENAI_MODEL = 'gpt-5.6-luna';

function checkedUrl(setting: string, url?: string): string | undefined {
  return url ? parse(z.object({ [setting]: baseUrlSchema }), { [setting]: url })[setting] : undefined;
}

function anthropicFrom({ anthropicApiKey: apiKey, anthropicBaseUrl }: ProviderSettings): ProviderConfig[] {
  if (!apiKey) return [];
  const models = MODELS.filter(
    ({ vendor, lifecycle }) => vendor === 'anthropic' && lifecycle !== 'retired',
  ).map(({ id }) => ({ id, targeted_only: !GENERAL_CLAUDE_MODELS.includes(id) }));
  const base_url = checkedUrl('ANTHROPIC_BASE_URL', anthropicBaseUrl);
  return [{ name: 'anthropic', type: 'anthropic', apiKey, base_url, models }];
}

function openaiFrom({
  openaiApiKey: apiKey,
  openaiBaseUrl,
  openaiModel,
}: ProviderSettings): ProviderConfig[] {
  if (!apiKey && !openaiBaseUrl && !openaiModel) return [];
  if (!apiKey && !(openaiBaseUrl && openaiModel)) {
    const message = openaiModel
      ? 'OPENAI_MODEL is set alone. Set OPENAI_API_KEY for OpenAI, or OPENAI_BASE_URL for a local server.'
      : 'OPENAI_BASE_URL is set alone. Set OPENAI_MODEL to the name of a model on that server.';
    throw new AppError('validation_error', message);
  }
  const base_url = checkedUrl('OPENAI_BASE_URL', openaiBaseUrl);
  return [
    {
      name: 'openai',
      type: 'openai',
      apiKey,
      base_url,
      models: [{ id: openaiModel || DEFAULT_OPENAI_MODEL }],
    },
  ];
}

export function providersFromSettings(settings: ProviderSettings): ProviderConfig[] {
  return [...anthropicFrom(settings), ...openaiFrom(settings)];
}
