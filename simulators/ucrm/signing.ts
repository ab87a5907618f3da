import { createHmac } from 'node:crypto';

/** For both directions. The body is the bytes on the wire, and is empty on a GET. */
export function sign(timestamp: string, body: Buffer | string, secret: string): string {
  return createHmac('sha256', secret).update(`${timestamp}.`).update(body).digest('hex');
}
