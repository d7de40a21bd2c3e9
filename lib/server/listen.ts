import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { AppError } from '@/lib/errors/app-error';

function explain(code: string | undefined, host: string, port: number): string {
  if (code === 'EADDRINUSE')
    return `Port ${port} is in use. Stop the program that has it, or set PORT to another.`;
  if (code === 'EACCES') return `This user may not open port ${port}. Set PORT to 1024 or higher.`;
  return `PROMPTGATE_HOST: cannot listen on ${host} (${code}). Use an address of this machine, such as 127.0.0.1.`;
}

/** The URL at which a browser on the same computer reaches the server. */
export function localUrl(host: string, port: number): string {
  const name = host === '0.0.0.0' || host === '::' ? 'localhost' : host;
  return `http://${name.includes(':') ? `[${name}]` : name}:${port}`;
}

/** Starts listening, and gives the local URL. */
export async function listen(server: Server, host: string, port: number): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw new AppError('validation_error', explain((error as NodeJS.ErrnoException).code, host, port));
  }
  return localUrl(host, (server.address() as AddressInfo).port);
}
