import type { ApiReply } from '../core/provider/api.js';
import type { SandboxDirectory } from './sandbox-directory.js';

export const THUMBNAIL_ROUTE = '/thumbnails/:sandbox/:provider/:file';

/** A game's picture. Players' browsers fetch it, so it needs no credentials and is not journaled. */
export async function answerThumbnail(
  directory: SandboxDirectory,
  params: Record<string, string | undefined>,
): Promise<ApiReply> {
  const sandbox = (await directory.all()).find(({ name }) => name === params.sandbox);
  const provider = sandbox?.providers.find(({ name }) => name === params.provider);
  const uuid = params.file?.replace(/\.svg$/, '') ?? '';
  const text = sandbox && (await provider?.thumbnail?.(sandbox, uuid));
  if (text === undefined) return { status: 404, json: { message: 'There is no such game.' } };
  const headers = { 'content-type': 'image/svg+xml', 'cache-control': 'max-age=3600' };
  return { status: 200, headers, text };
}
