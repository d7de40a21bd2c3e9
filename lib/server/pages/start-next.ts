import { randomBytes } from 'node:crypto';
import type { RequestListener } from 'node:http';
import { packageFile } from '../package-files';
import type { Pages } from './pages';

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

async function prepareNext(dev: boolean) {
  Object.assign(process.env, { NODE_ENV: dev ? 'development' : 'production', NEXT_TELEMETRY_DISABLED: '1' });
  const { default: next } = await import('next');
  const app = next({ dev, dir: packageFile(), quiet: true });
  // However quiet, Next.js prints how long its configuration took to load, and has no setting against it.
  const { log } = console;
  console.log = (...parts) => parts.join(' ').includes('Running next.config') || log(...parts);
  await app.prepare().finally(() => {
    console.log = log;
  });
  return app;
}

/** Runs Next.js on this thread. Each page gets a Content-Security-Policy with a fresh nonce. */
export async function startNext({ dev }: { dev: boolean }): Promise<Pages> {
  const app = await prepareNext(dev);
  const handle = app.getRequestHandler();

  const listener: RequestListener = (request, response) => {
    const nonce = randomBytes(16).toString('base64');
    const policy = contentSecurityPolicy(nonce, dev);
    // Next.js takes the nonce for its own scripts from the policy on the request.
    Object.assign(request.headers, { 'x-nonce': nonce, 'content-security-policy': policy });
    // A layout is not told its URL, and needs it to come back there after a sign-in.
    request.headers['x-url'] = request.url;
    response.setHeader('content-security-policy', policy);
    response.setHeader('x-content-type-options', 'nosniff');
    response.setHeader('referrer-policy', 'same-origin');
    handle(request, response).catch(() => response.destroy());
  };

  return {
    listenerFor(callApi) {
      // Server components call the API through this, so Next.js never bundles the database driver.
      Object.assign(globalThis, { promptgateApi: callApi });
      return listener;
    },
    close: () => app.close(),
  };
}
