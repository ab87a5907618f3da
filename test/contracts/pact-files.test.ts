import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { apiContracts, walletContracts } from '../../contracts/index.js';
import { providers } from '../../simulators/index.js';
import { packagePath } from '../../src/core/package-path.js';
import { allRules } from '../../src/core/sandbox/settings.js';
import { runCli, scratchFolder } from '../support/cli.js';
import { operations } from './operations.js';

const filesIn = (folder) =>
  Object.fromEntries(
    readdirSync(folder).map((file) => [file, readFileSync(join(folder, file), 'utf8')]),
  );

test('the committed pacts are those that `pact write` writes (if not: npm run pacts)', async () => {
  const folder = scratchFolder();
  expect((await runCli(['pact', 'write', 'my pacts'], folder)).status).toBe(0);
  const written = filesIn(join(folder, 'my pacts'));
  expect(Object.keys(written)).toHaveLength(2 * providers.length);
  expect(filesIn(packagePath('contracts/pacts'))).toEqual(written);
});

test('every call to a wallet is in a pact', () => {
  const requests = walletContracts.flatMap((one) => one.interactions.map(({ request }) => request));
  const missing = operations
    .filter(({ id }) => id.includes('-wallet.'))
    .filter(
      ({ method, route }) => !requests.some((one) => one.method === method && route.test(one.path)),
    );
  expect(missing).toEqual([]);
});

test('a wallet is held only to rules that it must keep', () => {
  const musts = allRules(providers).filter(({ level }) => level === 'must');
  const named = walletContracts.flatMap((one) => one.interactions.map(({ rule }) => rule));
  expect(named.filter((id) => !musts.some((rule) => rule.id === id))).toEqual([]);
});

test('no two interactions of a pact share a description, which a Pact Broker keys them by', () => {
  for (const { interactions } of [...walletContracts, ...apiContracts]) {
    expect(new Set(interactions.map((one) => one.description)).size).toBe(interactions.length);
  }
});

test("the manual lists each provider's states, with their parameters", () => {
  const rows = readFileSync(packagePath('docs/pact.md'), 'utf8').split('\n');
  for (const { name: provider, states } of apiContracts) {
    for (const { name, params } of states) {
      const row = rows.find(
        (one) =>
          new RegExp(`^\\| (${provider}|all) `, 'i').test(one) && one.includes(`\`${name}\``),
      );
      expect(row, `${provider}: ${name}`).toBeDefined();
      for (const key of Object.keys(params.parse({}))) expect(row).toContain(`\`${key}\``);
    }
  }
});
