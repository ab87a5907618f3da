import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import type { HTTPMethod } from 'find-my-way';
import { flattenHeaders } from '../core/http/exchange.js';
import type { ApiRequest } from '../core/provider/api.js';
import type { Provider } from '../core/provider/provider.js';
import { answerRequest } from './answer-request.js';
import { describeFailure } from './describe-failure.js';
import { newRouter, queryOf, routePath } from './mount-routes.js';
import { readBody, TOO_LARGE } from './read-body.js';
import type { ServiceContext } from './route.js';
import { toResponse, writeResponse } from './write-reply.js';

/** Serves every operation in every provider's spec, and leaves other requests to `otherwise`. */
export function providerRoutes(
  service: ServiceContext,
  otherwise: RequestListener,
): RequestListener {
  const router = newRouter(otherwise);
  for (const provider of service.sandboxes.host.providers) {
    for (const { id, method, path } of provider.api.spec.operations.values()) {
      router.on(method as HTTPMethod, routePath(path), (request, response, params) => {
        serve(provider, service, id, params, request, response).catch((error: unknown) => {
          if (request.errored) return;
          const { status, message } = describeFailure(error, service.log);
          writeResponse(response, toResponse(provider.api.error(status, message)));
        });
      });
    }
  }
  return (request, response) => {
    router.lookup(request, response);
  };
}

async function serve(
  provider: Provider,
  { sandboxes, log }: ServiceContext,
  operationId: string,
  pathParams: ApiRequest['pathParams'],
  incoming: IncomingMessage,
  outgoing: ServerResponse,
): Promise<void> {
  const { api, name, title } = provider;
  const refuse = (status: number, message: string) =>
    writeResponse(outgoing, toResponse(api.error(status, message)));
  const body = await readBody(incoming);
  if (!body) {
    refuse(413, TOO_LARGE);
    return;
  }

  const { method = 'GET', url = '' } = incoming;
  const headers = flattenHeaders(incoming.headers);
  const query = queryOf(url);
  const request = { operationId, method, pathParams, query, headers, body, checks: [] };
  const sandbox = await sandboxes.forCredential(name, api.credential(request));
  if (!sandbox?.providers.includes(provider)) {
    refuse(404, `${title} is not configured. Add a ${name} section to the config.`);
    return;
  }
  const response = await answerRequest(sandbox, provider, request, {
    method,
    url,
    headers,
    body: body.toString(),
  });
  log('debug', 'A request was answered.', {
    sandbox: sandbox.name,
    provider: name,
    operationId,
    status: response?.status,
  });
  if (response) writeResponse(outgoing, response);
  else outgoing.destroy();
}
