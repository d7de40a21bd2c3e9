import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { '@': fileURLToPath(new URL('.', import.meta.url)) } },
  test: {
    include: ['{lib,db,components,scripts,testing,examples}/**/*.test.ts'],
    setupFiles: ['testing/setup.ts'],
    testTimeout: 30_000,
    hookTimeout: 30_000,
  },
});
