import compression from 'compression';
import type { RequestHandler } from 'express';
import { casinoProviders } from '../alterations/casino-providers.js';
import { sharesFor } from '../alterations/wallet-variant.js';

const idleMs = 1000;

const closeWhenIdle: RequestHandler = ({ socket }, response, next) => {
  // With this header set, Node does not announce how long it keeps the connection.
  if (response.shouldKeepAlive) response.setHeader('Connection', 'keep-alive');
  response.once('finish', () => socket.setTimeout(idleMs));
  next();
};

/** What a web server in front of a wallet may do. */
export const webServerVariations = sharesFor(
  [...casinoProviders, 'betmakers', 'ucrm'],
  [
    {
      name: 'behind-web-server',
      summary: 'Compresses its replies, and closes a connection that is idle for a second',
      alter: {
        middleware: (others) => [
          compression({ threshold: 0, enforceEncoding: 'gzip' }),
          closeWhenIdle,
          ...others,
        ],
      },
    },
  ],
);
