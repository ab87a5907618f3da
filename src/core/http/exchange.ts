export interface HttpRequest {
  method: string;
  url: string;
  headers: Record<string, string>;
  body: string;
}

export interface HttpResponse {
  status: number;
  /** Names are in lower case. */
  headers: Record<string, string>;
  body: string;
}

/** How two kinds of failure begin their message, which is all of them that a journal keeps. */
export const NO_CONNECTION = 'no connection could be made';
export const CONNECTION_BROKE = 'the connection broke';

export interface Failure {
  /** `cut-off` is our own doing: we hung up, or were restarting the wallet. */
  kind: 'unreachable' | 'timeout' | 'broken' | 'too-large' | 'cut-off';
  message: string;
}

/** A request and what came of it. With a failure, a response is only the part that arrived. */
export interface Exchange {
  request: HttpRequest;
  response?: HttpResponse;
  failure?: Failure;
  startedAtMs: number;
  durationMs: number;
}

export function flattenHeaders(
  headers: Record<string, string | string[] | undefined>,
): Record<string, string> {
  const flat: Record<string, string> = {};
  for (const name of Object.keys(headers)) {
    const value = headers[name];
    if (value !== undefined) flat[name] = Array.isArray(value) ? value.join(', ') : value;
  }
  return flat;
}
