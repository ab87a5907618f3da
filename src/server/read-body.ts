import express, { type Request, type RequestHandler, type Response } from 'express';
import type { ApiRequest } from '../core/provider/api.js';
import { HttpError } from './http-error.js';

const LARGEST_BODY_BYTES = 1024 * 1024;
const TOO_LARGE = 'The body is larger than 1 MiB.';
const BYTE_ORDER_MARK = 0xefbbbf;

export type Body = Pick<ApiRequest, 'body' | 'rawBodies'>;

export const NO_BODY: Body = { body: Buffer.alloc(0), rawBodies: [Buffer.alloc(0)] };

// Each route parses for itself: amounts must not meet a float, and signatures need the bytes.
const readBytes: RequestHandler = express.raw({ type: () => true, limit: LARGEST_BODY_BYTES });

/** Reads and decompresses the request's body, or gives the error that refuses it. */
export function readBody(request: Request, response: Response): Promise<Body | HttpError> {
  const { headers } = request;
  // Express would wait for all of it before it refused.
  if (Number(headers['content-length']) > LARGEST_BODY_BYTES) {
    return Promise.resolve(new HttpError(413, TOO_LARGE));
  }
  // Some clients name their charset here, and servers let that pass.
  if (/^(identity|utf-?8)$/i.test(headers['content-encoding'] ?? '')) {
    delete headers['content-encoding'];
  }
  const encoding = headers['content-encoding'];
  const compressed = encoding === undefined ? undefined : copyOf(request);

  return new Promise((resolve) => {
    readBytes(request, response, (error?: unknown) => {
      const bytes = request.body as Buffer | undefined;
      if (error) resolve(refusalOf((error as { status?: number }).status, encoding));
      else resolve(bytes ? bodyOf(bytes, compressed) : NO_BODY);
    });
  });
}

function bodyOf(bytes: Buffer, compressed: Buffer[] | undefined): Body {
  const isMarked = bytes.length >= 3 && bytes.readUIntBE(0, 3) === BYTE_ORDER_MARK;
  return {
    body: isMarked ? bytes.subarray(3) : bytes,
    rawBodies: compressed ? [bytes, Buffer.concat(compressed)] : [bytes],
  };
}

function copyOf(request: Request): Buffer[] {
  const chunks: Buffer[] = [];
  let bytes = 0;
  request.on('data', (chunk: Buffer) => {
    bytes += chunk.length;
    if (bytes <= LARGEST_BODY_BYTES) chunks.push(chunk);
  });
  return chunks;
}

function refusalOf(status: number | undefined, encoding: string | undefined): HttpError {
  if (status === 413) return new HttpError(413, TOO_LARGE);
  if (status === 415) {
    return new HttpError(415, 'Send the body as it is, or encoded with gzip, deflate or br.');
  }
  const flaw = encoding ? `is not ${encoding}, as its Content-Encoding says` : 'is incomplete';
  return new HttpError(400, `The body ${flaw}.`);
}
