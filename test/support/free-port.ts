import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';

// Below the ports that the system hands out, so that no other socket takes one in the meantime.
const PORTS = { from: 12_000, until: 32_000 };
const MOST_TRIES = 20;

/** For a port that has to be in a config before its server starts. */
export async function freePort() {
  for (let tries = 1; ; tries++) {
    const port = randomInt(PORTS.from, PORTS.until);
    const server = createServer().listen(port, '127.0.0.1');
    try {
      await once(server, 'listening');
      await once(server.close(), 'close');
      return port;
    } catch (error) {
      if (tries === MOST_TRIES) throw error;
    }
  }
}
