import type { ErrorRequestHandler, Express, RequestHandler } from 'express';
import { describeFailure } from './describe-failure.js';
import { healthRoutes } from './health-routes.js';
import { missingRoute } from './missing-route.js';
import { mountRoutes, newRouter } from './mount-routes.js';
import { mountProviders } from './provider-apis/mount-providers.js';
import type { Route, ServiceContext } from './route.js';
import { thumbnailRoute } from './thumbnail-route.js';
import { writeMessage } from './write-reply.js';

const probesAndPictures = [...healthRoutes, thumbnailRoute];

/** Tries the providers' APIs, then the service's own routes, then, with `control`, the site's. */
export function mountService(app: Express, service: ServiceContext, control: boolean): void {
  mountProviders(app, service);
  mountRoutes(app, probesAndPictures, service);
  app.use(control ? siteOf(service) : notFoundAmong(probesAndPictures));

  const answerFailure: ErrorRequestHandler = (error: unknown, request, response, next) => {
    if (response.headersSent) next(error);
    // The router could not decode a parameter of the path.
    else if (error instanceof URIError) writeMessage(response, missingRoute(request, []));
    else writeMessage(response, describeFailure(error, service.log));
  };
  app.use(answerFailure);
}

function siteOf(service: ServiceContext): RequestHandler {
  const load = async () => {
    const { siteRoutes } = await import('./site-routes.js');
    const router = newRouter();
    mountRoutes(router, siteRoutes, service);
    return router.use(notFoundAmong([...probesAndPictures, ...siteRoutes]));
  };
  let loading: Promise<RequestHandler> | undefined;
  return async (request, response, next) => (await (loading ??= load()))(request, response, next);
}

function notFoundAmong(routes: Route[]): RequestHandler {
  const controlRoutes = routes.filter(({ path }) => path.startsWith('/_sim'));
  return (request, response) => {
    const likely = request.url.startsWith('/_sim') ? controlRoutes : [];
    writeMessage(response, missingRoute(request, routes, likely));
  };
}
