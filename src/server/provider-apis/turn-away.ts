import type { HttpRequest, HttpResponse } from '../../core/http/exchange.js';
import { MASK } from '../../core/journal/redactor.js';
import type { Provider } from '../../core/provider/provider.js';
import type { Sandbox } from '../../core/sandbox/sandbox.js';
import type { Refused } from '../http-error.js';
import type { ServiceContext } from '../route.js';
import { toResponse } from '../write-reply.js';

/**
 * Refuses a call that no handler can take, and journals it, or a site with a wrong URL would seem
 * never to have called. It breaks no rule, as the real provider may have routes that we lack.
 */
export async function turnAway(
  { sandboxes }: ServiceContext,
  sandbox: Sandbox | undefined,
  { name: provider, api }: Provider,
  operation: string,
  request: HttpRequest,
  { status, message, headers: more }: Refused,
): Promise<HttpResponse> {
  const response = toResponse(api.error(status, message));
  Object.assign(response.headers, more);
  const label = `${request.method} ${request.url.split('?')[0] ?? ''}`;
  // A key that no sandbox knows may be a real one.
  const { 'x-api-key': key, ...others } = request.headers;
  const headers = key === undefined ? others : { 'x-api-key': MASK, ...others };
  await sandbox?.root.transact((tx) =>
    tx.journal.write({
      provider,
      direction: 'inbound',
      operation,
      label,
      request: { ...request, headers },
      response,
      checks: [],
      redactor: sandboxes.redactorFor(sandbox, request),
    }),
  );
  return response;
}
