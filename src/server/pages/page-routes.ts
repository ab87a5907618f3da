import { readFile } from 'node:fs/promises';
import { packagePath } from '../../core/package-path.js';
import { markup } from '../../report/html/markup.js';
import { guardAdmin } from '../guard-admin.js';
import { HttpError } from '../http-error.js';
import type { Route, RouteCall } from '../route.js';
import { htmlPage } from './html-page.js';

const assetTypes = {
  'console.js': 'text/javascript',
  'console.css': 'text/css',
  'play.js': 'text/javascript',
  'play.css': 'text/css',
  'api-browser.js': 'text/javascript',
  'api-browser.css': 'text/css',
  'swagger-ui.js': 'text/javascript',
  'swagger-ui.css': 'text/css',
  'icon.svg': 'image/svg+xml',
};

/** The console, and the files that it and the games are made of. None of them holds any data. */
export const pageRoutes: Route[] = [
  {
    method: 'GET',
    path: '/',
    // It applies the guard itself, as its refusal is the page that asks for the token.
    access: 'public',
    answer(call) {
      const locked = lacksToken(call);
      const body = markup`<div id="app" data-locked="${String(locked)}"></div>`;
      const page = htmlPage('console', 'wagersim', body);
      const headers = { ...page.headers, 'www-authenticate': 'Bearer realm="wagersim"' };
      return Promise.resolve(locked ? { ...page, status: 401, headers } : page);
    },
  },
  {
    method: 'GET',
    path: '/api-browser',
    access: 'public',
    answer: () => Promise.resolve(htmlPage('api-browser', 'API', markup`<div id="app"></div>`)),
  },
  ...Object.entries(assetTypes).map(([file, type]): Route => ({
    method: 'GET',
    path: `/assets/${file}`,
    access: 'public',
    answer: async () => ({
      status: 200,
      headers: { 'content-type': `${type}; charset=utf-8` },
      text: await readFile(packagePath('dist', 'assets', file), 'utf8'),
    }),
  })),
];

function lacksToken({ incoming, service }: RouteCall): boolean {
  try {
    guardAdmin(incoming, service);
    return false;
  } catch (error) {
    if (error instanceof HttpError && error.status === 401) return true;
    throw error;
  }
}
