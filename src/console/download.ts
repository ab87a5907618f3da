import { send } from './api/control.js';

/** Has the browser save a file. A plain link could not carry the admin token. */
export function download(name: string, content: Blob | string): void {
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  URL.revokeObjectURL(href);
}

export async function downloadSpec(file: string): Promise<void> {
  download(file, await (await send('get', '/_sim/specs/{file}', { path: { file } })).blob());
}
