import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/core/package-path.js';
import { scratchFolder } from '../support/cli.js';
import { codeBlocks } from './code-blocks.js';

const TSC = packagePath('node_modules/typescript/bin/tsc');
const VITEST = packagePath('node_modules/vitest/vitest.mjs');

const examples = codeBlocks(/^(ts|typescript)$/)
  .filter(({ text }) => text.includes("from 'wagersim"))
  .map(({ place, text }) => ({
    name: place.replace(/\W/g, '-'),
    text,
    isTest: text.includes("from 'vitest'"),
  }));

/** A user's project, with the package installed. */
function project(files) {
  const folder = scratchFolder({ 'package.json': '{ "type": "module" }', ...files });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(packagePath(), join(folder, 'node_modules/wagersim'));
  for (const name of ['vitest', '@types']) {
    symlinkSync(packagePath('node_modules', name), join(folder, 'node_modules', name));
  }
  return folder;
}

function expectToPass(cwd, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    encoding: 'utf8',
    timeout: 120_000,
  });
  expect(status, `${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
}

test(
  "the manual's TypeScript type-checks against the declarations, and runs",
  { timeout: 400_000 },
  () => {
    const consumer = readFileSync(packagePath('test/api/consumer.mts'), 'utf8');
    const all = [...examples, { name: 'consumer', text: consumer, isTest: false }];
    const files = Object.fromEntries(
      all.map(({ name, text, isTest }) => [`${name}${isTest ? '.test' : ''}.ts`, text]),
    );
    const folder = project(files);

    expectToPass(packagePath(), TSC, '-p', 'tsconfig.declarations.json');
    const options =
      '--strict --skipLibCheck --types node --target es2022 --module nodenext --outDir out';
    expectToPass(folder, TSC, ...options.split(' '), ...Object.keys(files));
    expectToPass(folder, VITEST, 'run', '--dir', 'out', '--testTimeout', '60000');
    for (const { name } of all.filter(({ isTest }) => !isTest)) {
      expectToPass(folder, `out/${name}.js`);
    }
  },
);
