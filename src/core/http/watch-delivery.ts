import type { Socket } from 'node:net';

/** No server takes a connection for idle sooner. */
const SHORTEST_IDLE_MS = 50;

/**
 * Watches a reused connection, to tell a request that the server never read from one that it read
 * and dropped. The evidence is TCP's: a closed socket answers data that nobody read with a reset,
 * while one whose data was all read closes in order.
 */
export function watchDelivery(socket: Socket, idleMs: number) {
  const bytesReadBefore = socket.bytesRead;
  let resetAfterClose = false;
  // HTTP ignores a blank line. Writing it fails at once if a reset has followed the server's close.
  const probe = () => {
    socket.write('\r\n');
    resetAfterClose = isReset(socket.errored);
  };
  socket.prependOnceListener('end', probe);
  return {
    stop: () => void socket.off('end', probe),
    wasNeverRead(error: unknown): boolean {
      if (socket.bytesRead > bytesReadBefore) return false;
      // A reset alone may also be a server that aborts a call, which needs no idle connection.
      return resetAfterClose || (isReset(error) && idleMs >= SHORTEST_IDLE_MS);
    },
  };
}

/** Node gives an orderly close the code ECONNRESET too, but no `syscall`. */
function isReset(error: unknown): boolean {
  const { code, syscall } = (error ?? {}) as NodeJS.ErrnoException;
  return syscall !== undefined && (code === 'ECONNRESET' || code === 'EPIPE');
}
