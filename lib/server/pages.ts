import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { AppError } from '@/lib/errors/app-error';
import { packageFile } from './package-files';

function contentSecurityPolicy(nonce: string, dev: boolean): string {
  return [
    "default-src 'self'",
    // React's development build evaluates code to rebuild server stacks.
    `script-src 'nonce-${nonce}' 'strict-dynamic'${dev ? " 'unsafe-eval'" : ''}`,
    // Popovers and editors position themselves with style attributes, which no nonce can cover.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ');
}

async function startNext(dev: boolean) {
  const { default: next } = await import('next');
  const app = next({ dev, dir: packageFile(), quiet: true });
  // However quiet, Next.js prints how long its configuration took to load, and has no setting against it.
  const { log } = console;
  console.log = (...parts) => parts.join(' ').includes('Running next.config') || log(...parts);
  await app.prepare().finally(() => {
    console.log = log;
  });
  return { handle: app.getRequestHandler(), close: () => app.close() };
}

/**
 * Answers with the pages, each under a Content-Security-Policy with a fresh nonce. Next.js starts with the
 * first request for one, so the API neither waits for it nor pays for its memory until then.
 */
export async function startPages(
  dev: boolean,
): Promise<{ listener: RequestListener; close(): Promise<void> }> {
  if (!dev && !existsSync(packageFile('.next', 'BUILD_ID'))) {
    throw new AppError('not_found', 'The pages are not built. Run npm start, which builds them.');
  }
  Object.assign(process.env, { NODE_ENV: dev ? 'development' : 'production', NEXT_TELEMETRY_DISABLED: '1' });
  let started: ReturnType<typeof startNext> | undefined;
  // Next.js keeps the process alive after a stray error. That must not depend on whether it has started.
  process.on('uncaughtException', (error) => started || console.error(error));

  return {
    listener(request, response) {
      const nonce = randomBytes(16).toString('base64');
      const policy = contentSecurityPolicy(nonce, dev);
      // Next.js takes the nonce for its own scripts from the policy on the request.
      Object.assign(request.headers, { 'x-nonce': nonce, 'content-security-policy': policy });
      // A layout is not told its URL, and needs it to come back there after a sign-in.
      request.headers['x-url'] = request.url;
      response.setHeader('content-security-policy', policy);
      response.setHeader('x-content-type-options', 'nosniff');
      response.setHeader('referrer-policy', 'same-origin');
      started ??= startNext(dev);
      started.then(
        ({ handle }) => handle(request, response).catch(() => response.destroy()),
        (error: Error) => {
          console.error(`promptgate: the pages did not start: ${error.message}`);
          response.writeHead(500).end('The pages did not start. The log of the server says why.');
        },
      );
    },
    async close() {
      await (await started?.catch(() => undefined))?.close();
    },
  };
}
