#!/usr/bin/env node
import { existsSync } from 'node:fs';

const main = new URL('../dist/main.js', import.meta.url);

if (existsSync(main)) {
  await import(main.href);
} else {
  console.error('promptgate: this checkout is not built yet. Run npm ci first.');
  process.exitCode = 1;
}
