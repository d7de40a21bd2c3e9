import { createServer } from 'node:http';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { callApiThrough } from './api-bridge';
import { portStream } from './port-stream';
import { startNext } from './start-next';

// The program of the thread that renders the pages. Each message is a connection; early ones wait in the port.
const pages = await startNext({ dev: false });
const server = createServer(pages.listenerFor(callApiThrough(workerData)));
parentPort?.on('message', (port: MessagePort) => server.emit('connection', portStream(port)));
