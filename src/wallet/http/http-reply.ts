import type { Response } from 'express';
import { stringify } from 'lossless-json';

export interface HttpReply {
  status: number;
  headers?: Record<string, string>;
  /** JSON, or plain text if it is a string. */
  body: object | string;
}

export function writeReply(response: Response, { status, headers, body }: HttpReply): void {
  if (headers) response.set(headers);
  if (typeof body === 'string') response.status(status).type('text').send(body);
  else response.status(status).type('json').send(stringify(body));
}
