import { Duplex } from 'node:stream';
import type { MessagePort } from 'node:worker_threads';

const READY_FOR_MORE = null;

/**
 * One end of a channel between threads, as a stream that `node:http` takes for a socket. A write ends when the
 * other side has room again, so a slow reader cannot fill the memory.
 */
export function portStream(port: MessagePort): Duplex {
  let endWrite: ((error?: Error) => void) | undefined;
  let [owesAnswer, isClosed] = [false, false];

  function finishWrite(): void {
    const done = endWrite;
    endWrite = undefined;
    done?.(isClosed ? new Error('The other side has gone') : undefined);
  }

  const stream = new Duplex({
    allowHalfOpen: false,
    read() {
      if (owesAnswer) port.postMessage(READY_FOR_MORE);
      owesAnswer = false;
    },
    writev(parts, done) {
      endWrite = done;
      if (isClosed) return finishWrite();
      // A copy, since a small buffer is a view of a shared pool, all of which would be sent.
      const bytes = new Uint8Array(Buffer.concat(parts.map(({ chunk }) => chunk)));
      if (bytes.length === 0) return finishWrite();
      port.postMessage(bytes, [bytes.buffer]);
    },
    final(done) {
      port.close();
      done();
    },
    destroy(error, done) {
      port.close();
      done(error);
    },
  });

  port.on('message', (bytes: Uint8Array | typeof READY_FOR_MORE) => {
    if (bytes === READY_FOR_MORE) return finishWrite();
    owesAnswer = true;
    stream.push(bytes);
  });
  port.once('close', () => {
    isClosed = true;
    stream.push(null);
    finishWrite();
  });
  return stream;
}
