/** Ends a request to the service's own routes with this status and message. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export function shuttingDown(): HttpError {
  return new HttpError(503, 'The service is shutting down.');
}

/** Why a request is not served. It is put in the shape of a provider's errors, or of our own. */
export interface Refused {
  status: number;
  message: string;
  headers?: Record<string, string>;
}
