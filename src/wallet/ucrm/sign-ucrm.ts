import { createHmac } from 'node:crypto';

/** The body must be the bytes on the wire: JSON that is parsed and written again may differ. */
export function signUcrm(timestamp: string, body: Buffer | string, secret: string): string {
  return createHmac('sha256', secret).update(`${timestamp}.`).update(body).digest('hex');
}
