import type { ErrorRequestHandler } from 'express';
import { logFailure } from '../log-failure.js';
import { HttpError } from './http-error.js';
import { writeReply, type HttpReply } from './http-reply.js';

/** Express and its body parsers mark the caller's mistakes with a 4xx status. */
export function isCallersFault(error: unknown): error is Error & { status: number } {
  return error instanceof Error && 'status' in error && Number(error.status) < 500;
}

/** Answers whatever a router's handlers throw, in the shape that its caller expects. */
export function answerFailure(replyTo: (error: unknown) => HttpReply): ErrorRequestHandler {
  return (error: unknown, _request, response, next) => {
    if (response.headersSent) next(error);
    else writeReply(response, replyTo(error));
  };
}

/** The last resort, for routes whose provider prescribes no error shape. */
export function plainFailure(error: unknown): HttpReply {
  if (error instanceof HttpError || isCallersFault(error)) {
    return { status: error.status, body: { message: error.message } };
  }
  logFailure(error);
  return { status: 500, body: { message: 'The wallet could not complete the call.' } };
}
