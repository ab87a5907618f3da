import type { SwaggerUIBundle as SwaggerUi } from 'swagger-ui-dist';
import { heldToken } from '../api/admin-token.js';
import './api-browser.css';

declare const SwaggerUIBundle: typeof SwaggerUi;

const file = new URLSearchParams(location.search).get('file') ?? 'control.yaml';
const token = heldToken();

SwaggerUIBundle({
  dom_id: '#app',
  url: `./_sim/specs/${encodeURIComponent(file)}`,
  requestInterceptor: (request) =>
    token === null ? request : { ...request, headers: { authorization: `Bearer ${token}` } },
  // It could not sign a call, and the console's Actions can.
  supportedSubmitMethods: [],
  validatorUrl: null,
  defaultModelsExpandDepth: 0,
  defaultModelExpandDepth: 3,
});
