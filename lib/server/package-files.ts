import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// This module runs from lib/server/ in development and from dist/ once built.
function findRoot(folder: string): string {
  if (existsSync(join(folder, 'package.json'))) return folder;
  if (dirname(folder) === folder) throw new Error('No package.json above the running module');
  return findRoot(dirname(folder));
}

const root = findRoot(dirname(fileURLToPath(import.meta.url)));

/** The path of something that ships with Promptgate. Users' data never goes here. */
export function packageFile(...segments: string[]): string {
  return join(root, ...segments);
}

export const PACKAGE_VERSION: string = JSON.parse(readFileSync(packageFile('package.json'), 'utf8')).version;

export const MIGRATIONS = packageFile('drizzle');
