import { HttpError } from './http-error.js';
import type { Route } from './route.js';

/** A game's picture. Players' browsers fetch it, so it needs no credentials and is not journaled. */
export const thumbnailRoute: Route = {
  method: 'GET',
  path: '/thumbnails/:sandbox/:provider/:file',
  access: 'public',
  async answer({ service, params }) {
    const sandbox = await service.sandboxes.find(params.sandbox ?? '');
    const provider = sandbox?.providers.find(({ name }) => name === params.provider);
    const uuid = params.file?.replace(/\.svg$/, '') ?? '';
    const text = sandbox && (await provider?.thumbnail?.(sandbox, uuid));
    if (text === undefined) throw new HttpError(404, 'There is no such game.');
    const headers = { 'content-type': 'image/svg+xml', 'cache-control': 'max-age=3600' };
    return { status: 200, headers, text };
  },
};
