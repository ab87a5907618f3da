import type { ApiReply } from '../../core/provider/api.js';
import { markup, type Markup } from '../../report/html/markup.js';

const POLICY = [
  "default-src 'none'",
  ...['script', 'style', 'img', 'connect'].map((kind) => `${kind}-src 'self'`),
  "base-uri 'none'",
  "form-action 'none'",
  "require-trusted-types-for 'script'",
].join('; ');

interface Bundle {
  assets: string;
  library?: string;
  headers: Record<string, string>;
}

// Addresses are relative, so that a proxy may serve the pages under a path of its own.
const bundles = {
  console: {
    assets: 'assets',
    headers: {
      'content-security-policy': `${POLICY}; frame-src 'self'; frame-ancestors 'none'`,
      'x-frame-options': 'DENY',
    },
  },
  'api-browser': {
    assets: 'assets',
    library: 'swagger-ui',
    // Swagger UI has icons in its styles, and writes the HTML of the specs' descriptions.
    headers: {
      'content-security-policy':
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'self'",
    },
  },
  play: { assets: '../../assets', headers: { 'content-security-policy': POLICY } },
};

/** A page that loads one of the bundles. Only a game may be framed by another site. */
export function htmlPage(bundle: keyof typeof bundles, title: string, body: Markup): ApiReply {
  const { assets, headers, library }: Bundle = bundles[bundle];
  const files = [library ?? [], bundle].flat().map(
    (name) => markup`<link rel="stylesheet" href="${assets}/${name}.css">
<script defer src="${assets}/${name}.js"></script>`,
  );
  const { text } = markup`<!doctype html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title}</title>
    <link rel="icon" href="${assets}/icon.svg">
    ${files}
    </head>
    <body>${body}<noscript>This page needs JavaScript.</noscript></body>
    </html>`;
  const common = { 'content-type': 'text/html; charset=utf-8', 'referrer-policy': 'same-origin' };
  return { status: 200, headers: { ...common, ...headers }, text };
}
