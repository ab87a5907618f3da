import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import createRouter, { type HTTPMethod } from 'find-my-way';
import { flattenHeaders } from '../core/http/exchange.js';
import type { ApiRequest } from '../core/provider/api.js';
import type { Provider } from '../core/provider/provider.js';
import { answerRequest } from './answer-request.js';
import { readBody } from './read-body.js';
import type { SandboxDirectory } from './sandbox-directory.js';
import { answerThumbnail, THUMBNAIL_ROUTE } from './thumbnail-route.js';
import { toResponse, writeResponse } from './write-reply.js';

const LONGEST_PATH_PARAMETER = 1024;

/** Serves every operation in every provider's spec. */
export function providerRoutes(
  providers: readonly Provider[],
  directory: SandboxDirectory,
  reportError: (error: unknown) => void,
): RequestListener {
  const refuse = (
    request: IncomingMessage,
    response: ServerResponse,
    status: number,
    message: string,
  ) => {
    const provider = providers.find(({ api }) => request.url?.startsWith(api.basePath));
    writeResponse(
      response,
      toResponse(provider?.api.error(status, message) ?? { status, json: { message } }),
    );
  };
  const router = createRouter({
    ignoreTrailingSlash: true,
    maxParamLength: LONGEST_PATH_PARAMETER,
    // Each provider reads the query in its own way.
    querystringParser: () => ({}),
    defaultRoute: (request, response) => refuse(request, response, 404, 'There is no such route.'),
    onBadUrl: (_path, request, response) =>
      refuse(request, response, 400, 'The path is not validly encoded.'),
  });

  router.get(THUMBNAIL_ROUTE, (request, response, params) => {
    answerThumbnail(directory, params).then(
      (reply) => writeResponse(response, toResponse(reply)),
      (error: unknown) => {
        reportError(error);
        refuse(request, response, 500, 'The simulator failed.');
      },
    );
  });
  for (const provider of providers) {
    for (const { id, method, path } of provider.api.spec.operations.values()) {
      router.on(
        method as HTTPMethod,
        path.replace(/\{(\w+)\}/g, ':$1'),
        (request, response, params) => {
          serve(provider, directory, id, params, request, response).catch((error: unknown) => {
            if (request.errored) return;
            reportError(error);
            writeResponse(response, toResponse(provider.api.error(500, 'The simulator failed.')));
          });
        },
      );
    }
  }
  return (request, response) => {
    router.lookup(request, response);
  };
}

async function serve(
  provider: Provider,
  directory: SandboxDirectory,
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
    refuse(413, 'The body is larger than 1 MiB.');
    return;
  }

  const { method = 'GET', url = '' } = incoming;
  const headers = flattenHeaders(incoming.headers);
  const query = url.includes('?') ? url.slice(url.indexOf('?') + 1) : '';
  const request = { operationId, method, pathParams, query, headers, body, checks: [] };
  const sandbox = await directory.forCredential(name, api.credential(request));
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
  if (response) writeResponse(outgoing, response);
  else outgoing.destroy();
}
