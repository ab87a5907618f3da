import type { RequestListener } from 'node:http';
import { describeFailure } from './describe-failure.js';
import { healthRoutes } from './health-routes.js';
import { mountRoutes } from './mount-routes.js';
import { providerRoutes } from './provider-routes.js';
import type { ServiceContext } from './route.js';
import { thumbnailRoute } from './thumbnail-route.js';
import { toResponse, writeResponse } from './write-reply.js';

/** Tries the providers' APIs, then the service's own routes, then, with `control`, the site's. */
export function requestListener(service: ServiceContext, control: boolean): RequestListener {
  const notFound: RequestListener = ({ url = '' }, response) => {
    const [status, message] = isWellEncoded(url)
      ? [404, 'There is no such route.']
      : [400, 'The path is not validly encoded.'];
    const provider = service.sandboxes.host.providers.find(({ api }) =>
      url.startsWith(api.basePath),
    );
    writeResponse(
      response,
      toResponse(provider?.api.error(status, message) ?? { status, json: { message } }),
    );
  };

  let loading: Promise<RequestListener> | undefined;
  const site: RequestListener = (request, response) => {
    loading ??= import('./site-routes.js').then(({ siteRoutes }) =>
      mountRoutes(siteRoutes, service, notFound),
    );
    loading
      .then((listener) => listener(request, response))
      .catch((error: unknown) => {
        const { status, message } = describeFailure(error, service.log);
        writeResponse(response, toResponse({ status, json: { message } }));
      });
  };

  const own = mountRoutes([...healthRoutes, thumbnailRoute], service, control ? site : notFound);
  return providerRoutes(service, own);
}

function isWellEncoded(url: string): boolean {
  try {
    decodeURI(url.split('?')[0] ?? '');
    return true;
  } catch {
    return false;
  }
}
