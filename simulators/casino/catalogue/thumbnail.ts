import { createHash } from 'node:crypto';
import type { Sandbox } from '../../../src/core/index.js';
import type { Game } from './game.js';

const escape = (text: string) => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

export function thumbnailUrl({ host, name }: Sandbox, provider: string, game: Game): string {
  const [sandbox, uuid] = [encodeURIComponent(name), encodeURIComponent(game.uuid)];
  return `${host.publicUrl}/thumbnails/${sandbox}/${provider}/${uuid}.svg`;
}

/** A 16:9 SVG whose words keep to the middle, so that they survive a crop to a 9:16 tile. */
export function thumbnail(game: Game): string {
  const hue = createHash('sha1').update(game.uuid).digest().readUInt16BE() % 360;
  const words = game.name.split(' ');
  const top = 180 - (words.length - 1) * 17;
  const lines = words.map(
    (word, at) => `<text x="320" y="${top + at * 34}">${escape(word)}</text>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 640 360" width="640" height="360">
<title>${escape(game.name)}</title>
<linearGradient id="sky" x2="1" y2="1"><stop stop-color="hsl(${hue},70%,42%)"/><stop offset="1" stop-color="hsl(${(hue + 60) % 360},70%,18%)"/></linearGradient>
<rect width="640" height="360" fill="url(#sky)"/>
<circle cx="320" cy="172" r="128" fill="#fff" opacity=".1"/>
<g fill="#fff" font-family="sans-serif" font-size="28" font-weight="bold" text-anchor="middle">
${lines.join('')}
<text x="320" y="332" font-size="15" font-weight="normal">${escape(game.studio.name)}</text>
</g>
</svg>
`;
}
