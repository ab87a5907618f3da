import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import type { HTTPMethod } from 'find-my-way';
import { flattenHeaders } from '../../core/http/exchange.js';
import type { ApiRequest } from '../../core/provider/api.js';
import type { Provider } from '../../core/provider/provider.js';
import { describeFailure } from '../describe-failure.js';
import { missingRoute } from '../missing-route.js';
import { newRouter, queryOf, routePath } from '../mount-routes.js';
import { readBody, TOO_LARGE } from '../read-body.js';
import type { ServiceContext } from '../route.js';
import { toResponse, writeResponse } from '../write-reply.js';
import { answerRequest } from './answer-request.js';
import { providerAt } from './provider-at.js';
import { turnAway } from './turn-away.js';

const NO_OPERATION = 'unknown';

/** Serves every path of every provider's API, and leaves other requests to `otherwise`. */
export function providerRoutes(
  service: ServiceContext,
  otherwise: RequestListener,
): RequestListener {
  const { providers } = service.sandboxes.host;
  const listenerFor =
    (provider: Provider, operationId: string) =>
    (request: IncomingMessage, response: ServerResponse, params: ApiRequest['pathParams']) => {
      serve(provider, service, operationId, params, request, response).catch((error: unknown) => {
        if (request.errored) return;
        const { status, message } = describeFailure(error, service.log);
        writeResponse(response, toResponse(provider.api.error(status, message)));
      });
    };

  const router = newRouter((request, response) => {
    const provider = providerAt(providers, request.url ?? '');
    if (provider) listenerFor(provider, NO_OPERATION)(request, response, {});
    else otherwise(request, response);
  });
  for (const provider of providers) {
    for (const { id, method, path } of provider.api.spec.operations.values()) {
      router.on(method as HTTPMethod, routePath(path), listenerFor(provider, id));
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
  const body = await readBody(incoming);
  if (!body) {
    writeResponse(outgoing, toResponse(api.error(413, TOO_LARGE)));
    return;
  }

  const { method = 'GET', url = '' } = incoming;
  const headers = flattenHeaders(incoming.headers);
  const query = queryOf(url);
  const request = { operationId, method, pathParams, query, headers, body, checks: [] };
  const raw = { method, url, headers, body: body.toString() };
  const sandbox = await sandboxes.forCredential(name, api.credential(request));
  const refuse = (refusal: { status: number; message: string }) =>
    turnAway(sandbox, provider, operationId, raw, refusal);

  let response;
  if (operationId === NO_OPERATION) {
    response = await refuse(missingRoute(incoming, [...api.spec.operations.values()]));
  } else if (sandbox?.providers.includes(provider)) {
    response = await answerRequest(sandbox, provider, request, raw);
  } else {
    const message = `${title} is not configured. Add a ${name} section to the config.`;
    response = await refuse({ status: 404, message });
  }
  log('debug', 'A request was answered.', {
    sandbox: sandbox?.name,
    provider: name,
    operationId,
    status: response?.status,
  });
  if (response) writeResponse(outgoing, response);
  else outgoing.destroy();
}
