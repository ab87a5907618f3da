import type { Response } from 'express';
import { stringify } from 'lossless-json';

export interface HttpReply {
  status: number;
  headers?: Record<string, string>;
  /** JSON, or plain text if it is a string. */
  body: object | string;
}

export function writeReply(response: Response, { status, headers, body }: HttpReply): void {
  const [type, text] =
    typeof body === 'string' ? ['text/plain', body] : ['application/json', stringify(body)];
  // Not `send`, which parses the type again to add its charset.
  response
    .status(status)
    .set(headers ?? {})
    .setHeader('Content-Type', `${type}; charset=utf-8`)
    .end(text);
}
