import { rmSync } from 'node:fs';
import { build } from 'esbuild';

rmSync('dist/chunks', { recursive: true, force: true });

// Split into chunks, so that each command loads only the code that it uses.
await build({
  entryPoints: {
    index: 'src/api/index.ts',
    cli: 'src/cli/main.ts',
    'pact-verifier': 'contracts/verify/verifier-process.ts',
  },
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20',
  logLevel: 'warning',
});

await build({
  entryPoints: {
    console: 'src/console/main.tsx',
    play: 'src/console/play/main.tsx',
    icon: 'src/console/icon.svg',
  },
  outdir: 'dist/assets',
  loader: { '.svg': 'copy' },
  bundle: true,
  minify: true,
  target: 'es2022',
  logLevel: 'warning',
});
