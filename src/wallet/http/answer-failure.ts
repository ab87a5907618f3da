import type { ErrorRequestHandler } from 'express';
import { HttpError } from './http-error.js';

/** Express and its body parsers mark the caller's mistakes with a 4xx status. */
export function isCallersFault(error: unknown): error is Error & { status: number } {
  return error instanceof Error && 'status' in error && Number(error.status) < 500;
}

export function logFailure(error: unknown): void {
  console.error('The wallet could not complete a call:', error);
}

/** The last resort, for routes whose provider prescribes no error shape. */
export const answerFailure: ErrorRequestHandler = (error: unknown, _request, response, next) => {
  if (response.headersSent) {
    next(error);
  } else if (error instanceof HttpError || isCallersFault(error)) {
    response.status(error.status).json({ message: error.message });
  } else {
    logFailure(error);
    response.status(500).json({ message: 'The wallet could not complete the call.' });
  }
};
