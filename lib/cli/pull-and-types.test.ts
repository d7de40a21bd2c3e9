import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createClient } from '@/lib/client';
import { listenApp } from '@/testing/listen-app';
import { runCli } from '@/testing/run-cli';
import { TIP_SCHEMA } from '@/testing/samples';
import { seedRelease } from '@/testing/seed-release';
import { startApp } from '@/testing/start-app';
import { temporaryFolder } from '@/testing/temporary-folder';
import { typeCheck } from '@/testing/type-check';
import { generateTypes } from './generate-types';

const CONSUMER = `
import { createClient } from 'promptgate-client';
import type { Prompts } from './types.mjs';
const answer = await createClient<Prompts>({}).run('travel/prod/tips/latest', { city: 'Oslo' });
export const tip: 'walk' | 'cycle' | null = answer.status === 'ok' ? answer.result.answer : null;
export const why = answer.result?.reasoning;
`;

test('a snapshot starts the client, and its types fail a consumer after a MAJOR change but not a MINOR one', async () => {
  const app = await startApp();
  const settings = {
    PROMPTGATE_URL: (await listenApp(app)).url,
    PROMPTGATE_TOKEN: (await app.as('viewer')).token,
  };
  await seedRelease(app.services.db, { schema_ref: 'tip.v1', new_schema: TIP_SCHEMA });
  const folder = temporaryFolder();
  const file = (name) => join(folder, name);

  expect(await runCli(['pull', '--out', file('snapshot.json')], settings)).toMatchObject({
    code: 0,
    stdout: '',
  });
  const snapshot = JSON.parse(readFileSync(file('snapshot.json'), 'utf8'));
  expect(Object.keys(snapshot.prompts)).toEqual([
    'summarizer/prod/article/latest',
    'travel/prod/tips/latest',
  ]);
  expect((await createClient({ snapshot }).resolve('travel/prod/tips/latest')).version).toBe('1.0.0');

  cpSync('dist/client', file('node_modules/promptgate-client'), { recursive: true });
  writeFileSync(file('consumer.mts'), CONSUMER);
  await runCli(['types', '--snapshot', file('snapshot.json'), '--out', file('types.mts')], {});
  expect(await typeCheck(['consumer.mts'], folder)).toBe('');

  const prompt = snapshot.prompts['travel/prod/tips/latest'];
  async function compileAgainst(fields) {
    writeFileSync(
      file('types.mts'),
      await generateTypes([['travel/prod/tips/latest', { ...prompt, ...fields }]]),
    );
    return typeCheck(['consumer.mts'], folder);
  }
  const awkward = {
    title: 'Value',
    description: 'Ends a comment */ early',
    tsType: '};',
    $ref: '#/$defs/node',
  };
  const $defs = {
    node: { type: 'object', properties: { title: { type: 'string' }, next: { $ref: '#/$defs/node' } } },
  };
  expect(
    await compileAgainst({
      schema: { ...TIP_SCHEMA, $defs, properties: { ...TIP_SCHEMA.properties, 'a-b': awkward } },
    }),
  ).toBe('');

  const complaints = await compileAgainst({
    inputs: { ...prompt.inputs, properties: { city: {}, month: {} }, required: ['city', 'month'] },
    schema: {
      type: 'object',
      properties: { answer: { enum: ['walk', 'cycle', 'sail'] } },
      required: ['answer'],
    },
  });
  for (const name of ['month', 'sail', 'reasoning']) expect(complaints).toContain(name);
}, 90_000);
