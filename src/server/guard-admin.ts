import type { IncomingMessage } from 'node:http';
import { isLoopback } from '../core/http/is-loopback.js';
import { sameText } from '../core/http/same-text.js';
import { HttpError } from './http-error.js';
import type { ServiceContext } from './route.js';

/** Throws unless the request may use the control API and the console. */
export function guardAdmin({ headers }: IncomingMessage, service: ServiceContext): void {
  const { adminToken } = service;
  const { host = '', origin, authorization = '' } = headers;
  const own = URL.canParse(`http://${host}`) ? new URL(`http://${host}`) : undefined;

  if (adminToken === undefined) {
    // Another site's name can be made to resolve to this machine.
    if (!own || !isLoopback(own.hostname) || host.includes('@')) {
      throw new HttpError(403, 'The Host is not local. Set an admin token to allow others.');
    }
  } else {
    const [, scheme = '', value = ''] = /^(bearer|basic) +(.+)$/i.exec(authorization) ?? [];
    const isBearer = scheme.toLowerCase() === 'bearer';
    const given = isBearer
      ? value
      : Buffer.from(value, 'base64')
          .toString()
          .replace(/^[^:]*:/, '');
    if (!sameText(given, adminToken)) {
      throw new HttpError(401, 'Send the admin token as a Bearer token, or as a Basic password.');
    }
    // A browser adds a Basic password to any page's requests, but never a Bearer token.
    if (isBearer) return;
  }

  const ownOrigins = [`http://${host}`, `https://${host}`];
  if (adminToken !== undefined) ownOrigins.push(new URL(service.sandboxes.host.publicUrl).origin);
  if (origin !== undefined && !ownOrigins.includes(origin)) {
    throw new HttpError(403, "The Origin is not this service's own.");
  }
}
