import type { RequestListener } from 'node:http';
import { describeFailure } from './describe-failure.js';
import { healthRoutes } from './health-routes.js';
import { missingRoute } from './missing-route.js';
import { mountRoutes } from './mount-routes.js';
import { providerRoutes } from './provider-apis/provider-routes.js';
import type { Route, ServiceContext } from './route.js';
import { thumbnailRoute } from './thumbnail-route.js';
import { writeMessage } from './write-reply.js';

/** Tries the providers' APIs, then the service's own routes, then, with `control`, the site's. */
export function requestListener(service: ServiceContext, control: boolean): RequestListener {
  let loading: Promise<RequestListener> | undefined;
  const site: RequestListener = (request, response) => {
    loading ??= import('./site-routes.js').then(({ siteRoutes }) =>
      mountRoutes(siteRoutes, service, notFoundAmong(siteRoutes)),
    );
    loading
      .then((listener) => listener(request, response))
      .catch((error: unknown) => writeMessage(response, describeFailure(error, service.log)));
  };

  const own = [...healthRoutes, thumbnailRoute];
  return providerRoutes(service, mountRoutes(own, service, control ? site : notFoundAmong([])));
}

function notFoundAmong(routes: Route[]): RequestListener {
  const controlRoutes = routes.filter(({ path }) => path.startsWith('/_sim'));
  return (request, response) => {
    const likely = request.url?.startsWith('/_sim') ? controlRoutes : [];
    writeMessage(response, missingRoute(request, likely));
  };
}
