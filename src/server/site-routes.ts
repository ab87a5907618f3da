import { controlRoutes } from './control/control-routes.js';
import type { Route } from './route.js';

/** What `serve` offers beside the providers' APIs. It is loaded when it is first asked for. */
export const siteRoutes: Route[] = [...controlRoutes];
