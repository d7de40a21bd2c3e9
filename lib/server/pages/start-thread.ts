import { existsSync } from 'node:fs';
import { MessageChannel, Worker } from 'node:worker_threads';
import { AppError } from '@/lib/errors/app-error';
import { packageFile } from '../package-files';
import { answerApiCalls } from './api-bridge';
import type { CallApi, Pages } from './pages';
import { portStream } from './port-stream';
import { relayThrough } from './relay';

/** Many times what the pages need. Without a limit, V8 lets garbage grow with the machine's memory. */
const HEAP = { maxYoungGenerationSizeMb: 12, maxOldGenerationSizeMb: 384 };

/**
 * Runs Next.js on a thread of its own, and passes requests to it. There it cannot hold up the API while it
 * starts or renders, and its async hooks do not slow the API's promises.
 */
export function startPagesThread(): Pages {
  if (!existsSync(packageFile('.next', 'BUILD_ID'))) {
    throw new AppError('not_found', 'The pages are not built. Run npm start, which builds them.');
  }
  let api: CallApi = () => Promise.reject(new Error('No page is asked for before there is an API'));
  let thread: Worker | undefined = start();

  function start(): Worker {
    const { port1: here, port2: there } = new MessageChannel();
    answerApiCalls(here, (request) => api(request));
    return new Worker(packageFile('dist', 'pages-thread.js'), {
      workerData: there,
      transferList: [there],
      resourceLimits: HEAP,
    })
      .on('error', (error: Error) => console.error(`promptgate: the pages stopped: ${error.message}`))
      .on('exit', () => (thread = undefined));
  }

  function connect() {
    const { port1: here, port2: there } = new MessageChannel();
    // A thread that has died is replaced.
    thread ??= start();
    thread.postMessage(there, [there]);
    return portStream(here);
  }

  return {
    listenerFor(callApi) {
      api = callApi;
      return relayThrough(connect);
    },
    close: async () => thread?.terminate(),
  };
}
