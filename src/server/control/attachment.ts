import type { ApiReply } from '../../core/provider/api.js';

/** A file to save. It goes as plain text, so that no browser shows it as a page of the console's. */
export function attachment(name: string, text: string): ApiReply {
  const headers = {
    'content-type': 'text/plain; charset=utf-8',
    'content-disposition': `attachment; filename="${name}"`,
  };
  return { status: 200, headers, text };
}
