import { isObject, parseJson, type ApiRequest, type Subject } from '../../../src/core/index.js';

export interface BetMakersRequest extends ApiRequest {
  /** Absent if the body cannot be read. */
  fields?: Record<string, unknown>;
}

export function readRequest(
  request: ApiRequest,
): Promise<{ input: BetMakersRequest; subject: Subject }> {
  return Promise.resolve({ input: { ...request, fields: fieldsOf(request) }, subject: {} });
}

/** The token endpoint takes a form as well as JSON, whatever the content type says. */
export function fieldsOf({ operationId, body }: ApiRequest): BetMakersRequest['fields'] {
  const text = body.toString();
  if (operationId === 'issueToken' && !text.trimStart().startsWith('{')) {
    return Object.fromEntries(new URLSearchParams(text));
  }
  const json = parseJson(text);
  return isObject(json) ? json : undefined;
}
