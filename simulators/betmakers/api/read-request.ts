import { isObject, parseJson } from '../../../src/core/http/parse-json.js';
import type { ApiRequest } from '../../../src/core/provider/api.js';

export interface OfficeRequest extends ApiRequest {
  /** Absent if the body cannot be read. */
  fields?: Record<string, unknown>;
}

/** The token endpoint takes a form as well as JSON, whatever the content type says. */
export function readRequest(request: ApiRequest): OfficeRequest {
  const text = request.body.toString();
  if (request.operationId === 'issueToken' && !text.trimStart().startsWith('{')) {
    return { ...request, fields: Object.fromEntries(new URLSearchParams(text)) };
  }
  const body = parseJson(text);
  return { ...request, fields: isObject(body) ? body : undefined };
}
