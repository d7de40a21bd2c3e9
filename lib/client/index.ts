import { createClient as create } from './create-client';
import type { CreateClient } from './types';

// scripts/setup/build-client.js declares these two for users, so each must keep to the type named there.
export const createClient: CreateClient = create;
export { PromptgateError } from './error';
