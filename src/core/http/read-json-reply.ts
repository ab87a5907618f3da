import type { Exchange } from './exchange.js';
import { isObject, parseJson } from './parse-json.js';

export type JsonReply =
  | { status: number; body: Record<string, unknown>; problem?: undefined }
  | { status?: number; body?: undefined; problem: string };

/** The JSON object in a reply, or why there is none, worded to follow "<The call> ". */
export function readJsonReply({ response, failure }: Exchange): JsonReply {
  if (failure || !response) return { problem: `got no usable reply: ${failure?.message ?? ''}` };
  const { status, headers } = response;
  if (status >= 300 && status < 400) {
    const target = headers.location ?? 'nowhere';
    return { status, problem: `was redirected (HTTP ${status}) to ${target}` };
  }
  const body = parseJson(response.body);
  if (isObject(body)) return { status, body };
  return { status, problem: `was answered with HTTP ${status} and ${describe(response.body)}` };
}

function describe(body: string): string {
  if (body.trim() === '') return 'an empty body';
  return body.trimStart().startsWith('<') ? 'HTML, not JSON' : 'a body that is not a JSON object';
}
