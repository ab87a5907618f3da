import { controlRoutes } from './control/control-routes.js';
import { pageRoutes } from './pages/page-routes.js';
import { playRoutes } from './play/play-routes.js';
import type { Route } from './route.js';

/** What `serve` offers beside the providers' APIs. It is loaded when it is first asked for. */
export const siteRoutes: Route[] = [...controlRoutes, ...pageRoutes, ...playRoutes];
