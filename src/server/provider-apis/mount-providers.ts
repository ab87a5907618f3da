import type { ErrorRequestHandler, IRouter, Request, RequestHandler, Response } from 'express';
import { flattenHeaders } from '../../core/http/exchange.js';
import type { ApiRequest } from '../../core/provider/api.js';
import type { Provider } from '../../core/provider/provider.js';
import type { Operation } from '../../core/spec/list-operations.js';
import { describeFailure } from '../describe-failure.js';
import { HttpError, type Refused } from '../http-error.js';
import { missingRoute } from '../missing-route.js';
import { addRoutes, queryOf, routePath } from '../mount-routes.js';
import { NO_BODY, readBody } from '../read-body.js';
import type { ServiceContext } from '../route.js';
import { toResponse, writeResponse } from '../write-reply.js';
import { answerRequest } from './answer-request.js';
import { providerAt } from './provider-at.js';
import { turnAway } from './turn-away.js';

const NO_OPERATION = 'unknown';

/** Serves every provider's API, and refuses in a provider's own shape what comes near its paths. */
export function mountProviders(router: IRouter, service: ServiceContext): void {
  const { providers } = service.sandboxes.host;
  const handlerOf =
    (provider: Provider, operation?: Operation): RequestHandler =>
    (request, response) => {
      serve(provider, operation, service, request, response).catch((error: unknown) => {
        if (request.errored) return;
        const { status, message } = describeFailure(error, service.log);
        writeResponse(response, toResponse(provider.api.error(status, message)));
      });
    };
  addRoutes(
    router,
    providers.flatMap((provider) =>
      [...provider.api.spec.operations.values()].map((operation) => ({
        method: operation.method,
        path: routePath(operation.path),
        handler: handlerOf(provider, operation),
      })),
    ),
  );

  const unrouted: RequestHandler = (request, response, next) => {
    const provider = providerAt(providers, request.url);
    if (provider) handlerOf(provider)(request, response, next);
    else next();
  };
  const undecodable: ErrorRequestHandler = (error: unknown, request, response, next) => {
    if (error instanceof URIError) unrouted(request, response, next);
    else next(error);
  };
  router.use(unrouted, undecodable);
}

async function serve(
  provider: Provider,
  operation: Operation | undefined,
  service: ServiceContext,
  incoming: Request,
  outgoing: Response,
): Promise<void> {
  const { sandboxes, log } = service;
  const { api, name, title } = provider;
  const read = await readBody(incoming, outgoing);
  if (incoming.errored) return;
  const { body, rawBodies } = read instanceof HttpError ? NO_BODY : read;

  const { url } = incoming;
  const operationId = operation?.id ?? NO_OPERATION;
  const headers = flattenHeaders(incoming.headers);
  const request: ApiRequest = {
    operationId,
    // A HEAD is answered as its GET is.
    method: operation?.method ?? incoming.method,
    pathParams: incoming.params as ApiRequest['pathParams'],
    query: queryOf(url),
    headers,
    body,
    rawBodies,
    checks: [],
  };
  const raw = { method: incoming.method, url, headers, body: body.toString() };
  const sandbox = await sandboxes.forCredential(name, api.credential(request));
  const refuse = (refusal: Refused) =>
    turnAway(service, sandbox, provider, operationId, raw, refusal);

  let response;
  if (read instanceof HttpError) {
    response = await refuse(read);
  } else if (!operation) {
    response = await refuse(missingRoute(incoming, [...api.spec.operations.values()]));
  } else if (sandbox?.providers.includes(provider)) {
    response = await answerRequest(service, sandbox, provider, request, raw);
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
