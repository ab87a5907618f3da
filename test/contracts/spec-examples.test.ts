import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { packagePath } from '../../src/core/package-path.js';
import { operationsOf } from './operations.js';

const specs = readdirSync(packagePath('openapi')).filter((file) => file.endsWith('.yaml'));
const hasExample = (part) => part.example !== undefined || part.examples !== undefined;

test.each(specs)('each operation of %s has an example of its request and its reply', (file) => {
  const operations = operationsOf(parse(readFileSync(packagePath('openapi', file), 'utf8')));
  const lacking = operations.filter(
    ({ parameters, body, replies }) =>
      !parameters.filter(({ required }) => required).every(hasExample) ||
      [body, ...replies].some((content) => content && !Object.values(content).some(hasExample)),
  );
  expect(operations).not.toEqual([]);
  expect(lacking.map(({ id }) => id)).toEqual([]);
});
