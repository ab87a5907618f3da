import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import manifest from '../package.json' with { type: 'json' };
import { readScenariosAhead } from './read-scenarios-ahead.js';
import { writeLicences } from './write-licences.js';

// Finding and reading these libraries' thousand-odd files would take a third of a command's start.
const BUNDLED = [
  'ajv',
  'ajv-formats',
  'compression',
  'express',
  'http-proxy-agent',
  'https-proxy-agent',
  'proxy-from-env',
  'kysely',
  'yaml',
  'zod',
];
// Jest cannot require these, as they are ES modules only.
const ES_MODULES = ['@faker-js/faker', 'jose'];
const libraries = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });

rmSync('dist/chunks', { recursive: true, force: true });

// Split into chunks, so that each command loads only the code that it uses.
const commands = await build({
  entryPoints: {
    index: 'src/api/index.ts',
    cli: 'src/cli/main.ts',
    'pact-verifier': 'contracts/verify/verifier-process.ts',
    'wallet-process': 'src/target/wallet-process.ts',
  },
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  external: libraries.filter((name) => !BUNDLED.includes(name)),
  // For the CommonJS among them.
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
  metafile: true,
  platform: 'node',
  format: 'esm',
  target: 'node20',
  logLevel: 'warning',
});

// For Jest, which has a `require` of its own and allows no `import()` without a flag.
const commonJs = await build({
  entryPoints: ['src/api/index.ts'],
  outfile: 'dist/index.cjs',
  bundle: true,
  external: libraries.filter((name) => ![...BUNDLED, ...ES_MODULES].includes(name)),
  supported: { 'dynamic-import': false },
  define: { 'import.meta.url': 'importMetaUrl' },
  banner: {
    js: "'use strict'; const importMetaUrl = require('node:url').pathToFileURL(__filename).href;",
  },
  metafile: true,
  platform: 'node',
  format: 'cjs',
  target: 'node20',
  logLevel: 'warning',
});

const pages = await build({
  entryPoints: {
    console: 'src/console/main.tsx',
    play: 'src/console/play/main.tsx',
    'api-browser': 'src/console/api-browser/main.ts',
    icon: 'src/console/icon.svg',
  },
  outdir: 'dist/assets',
  loader: { '.svg': 'copy' },
  bundle: true,
  minify: true,
  metafile: true,
  target: 'es2022',
  logLevel: 'warning',
});

// It comes bundled and minified, so it is only copied.
const swaggerUi = await build({
  entryPoints: [
    { in: 'swagger-ui-dist/swagger-ui-bundle.js', out: 'swagger-ui' },
    { in: 'swagger-ui-dist/swagger-ui.css', out: 'swagger-ui' },
    { in: 'swagger-ui-dist/swagger-ui-bundle.js.LICENSE.txt', out: 'swagger-ui-licences' },
  ],
  outdir: 'dist/assets',
  loader: { '.js': 'copy', '.css': 'copy', '.txt': 'copy' },
  bundle: true,
  metafile: true,
  logLevel: 'warning',
});

readScenariosAhead();

writeLicences('dist/third-party-licences.txt', [
  commands.metafile,
  commonJs.metafile,
  pages.metafile,
  swaggerUi.metafile,
]);
