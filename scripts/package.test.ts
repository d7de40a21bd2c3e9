import { execFile } from 'node:child_process';
import { copyFileSync, cpSync, linkSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { makeDocx, makePdf } from '@/testing/documents';
import { cleanEnvironment } from '@/testing/environment';
import { ARTICLE } from '@/testing/samples';
import { startProcess } from '@/testing/start-process';
import { temporaryFolder } from '@/testing/temporary-folder';

/** Unpacking or compiling these again would take minutes, and show nothing about this package. */
const LARGE = ['better-sqlite3', 'next', '@next', '@img', '@napi-rs', 'pdfjs-dist', 'prettier', 'react-dom'];

/** As hard links where the disk allows. Node.js would follow a symbolic link back into the checkout. */
function borrow(folder, into) {
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const file = join(entry.parentPath, entry.name);
    mkdirSync(join(into, entry.parentPath), { recursive: true });
    try {
      linkSync(file, join(into, file));
    } catch {
      copyFileSync(file, join(into, file));
    }
  }
}

const SENTENCE = 'The council approved the plan.';
const DOCUMENTS = {
  'plan.pdf': makePdf([[SENTENCE]]),
  'plan.docx': makeDocx([SENTENCE]),
  'plan.html': `<!doctype html><article><p>${SENTENCE}</p></article>`,
  'plan.md': `*${SENTENCE}*`,
};

// It ends without closing the client, so it would hang if the event stream held the process open.
const CONSUMER = `
const { createClient } = require(process.argv[2]);
createClient({ baseUrl: process.argv[3], token: process.argv[4] })
  .resolve('summarizer/prod/article/latest')
  .then((prompt) => setTimeout(() => console.log(prompt.ref), 300));
`;

test('the packed package works outside the checkout, and so does the client alone', async () => {
  const [project, small, home] = [temporaryFolder(), temporaryFolder(), temporaryFolder()];
  async function run(cwd, command, args, settings = {}) {
    return (await promisify(execFile)(command, args, { cwd, env: cleanEnvironment(settings) })).stdout;
  }
  async function install(source, into) {
    writeFileSync(join(into, 'package.json'), '{}');
    writeFileSync(join(into, 'consumer.js'), CONSUMER);
    const tarball = (
      await run(into, 'npm', ['pack', resolve(source), '--ignore-scripts', '--silent'])
    ).trim();
    await run(into, 'npm', ['install', `./${tarball}`, '--ignore-scripts', '--prefer-offline', '--no-audit']);
  }
  // npm starts from the checkout's versions, and removes whatever the package does not declare.
  copyFileSync('package-lock.json', join(project, 'package-lock.json'));
  for (const name of [...LARGE, 'zod']) borrow(join('node_modules', name), project);
  // It would unpack a package again whose command is missing.
  for (const command of ['node_modules/.bin/next', 'node_modules/.bin/prettier']) {
    cpSync(command, join(project, command), { verbatimSymlinks: true });
  }
  await install('.', project);
  const filesOfPackage = () => readdirSync(join(project, 'node_modules/promptgate'), { recursive: true });
  const installed = filesOfPackage();
  expect(readdirSync(join(project, 'node_modules'))).not.toContain('zod');
  expect(readFileSync(join(project, 'node_modules/promptgate/dist/THIRD-PARTY-NOTICES.txt'), 'utf8')).toMatch(
    /^zod [\d.]+, MIT.*\n\nMIT License/m,
  );

  const promptgate = (...args) =>
    run(project, 'node', ['node_modules/.bin/promptgate', ...args], { HOME: home });
  writeFileSync(join(project, 'article.txt'), ARTICLE);
  expect(JSON.parse(await promptgate('summarize', 'article.txt')).status).toBe('ok');
  await promptgate('user', 'add', 'service@example.com', '--role', 'viewer');
  const token = (await promptgate('token', 'create', '--user', 'service@example.com')).trim();

  const server = await startProcess(
    ['node_modules/.bin/promptgate', 'serve'],
    { HOME: home, PORT: '0' },
    { cwd: project },
  );
  const page = await (await fetch(server.url)).text();
  expect(page).toContain('Summarize');
  const assets = [...new Set(page.match(/\/_next\/static\/[\w./~-]+/g))];
  expect(assets.length).toBeGreaterThan(3);
  for (const asset of [...assets, '/sign-in', '/api/v1/openapi.json', '/api/v1/session']) {
    expect((await fetch(server.url + asset)).status, asset).toBe(200);
  }

  // Each format has its own part of the bundle.
  for (const [name, body] of Object.entries(DOCUMENTS)) {
    const url = `${server.url}/api/v1/documents/extract?filename=${name}`;
    const answer = await fetch(url, { method: 'POST', body, headers: { authorization: `Bearer ${token}` } });
    expect(await answer.json(), name).toMatchObject({ text: SENTENCE });
  }

  await install(join(project, 'node_modules/promptgate/dist/client'), small);
  expect(readdirSync(join(small, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    'promptgate-client',
  ]);
  for (const [folder, name] of [
    [project, 'promptgate/client'],
    [small, 'promptgate-client'],
  ]) {
    expect(await run(folder, 'node', ['consumer.js', name, server.url, token])).toBe(
      'summarizer/prod/article/1.0.0\n',
    );
  }

  expect(await server.stop()).toBe(0);
  expect(readdirSync(join(home, '.promptgate'))).toContain('promptgate.db');
  expect(filesOfPackage()).toEqual(installed);
}, 300_000);
