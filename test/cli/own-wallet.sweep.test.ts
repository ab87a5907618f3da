import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCA, createCert } from 'mkcert';
import { expect, test } from 'vitest';
import { runCli, scratchFolder } from '../support/cli.js';
import { startOwnWallet } from './start-own-wallet.js';

async function runSummary(folder: string, ...args: string[]) {
  const { status, output } = await runCli(['run', '--json', 'out/report.json', ...args], folder);
  expect(status, output).toBe(0);
  return JSON.parse(readFileSync(join(folder, 'out/report.json'), 'utf8')).summary;
}

test('the suite passes twice on one database, with hooks and without, and leaves the money as it was', async () => {
  const { folder, hook } = await startOwnWallet();
  const before = await hook('/players/p_1');
  for (const config of ['hooks.yaml', 'hooks.yaml', 'players.yaml', 'players.yaml']) {
    const summary = await runSummary(folder, '--config', config);
    expect(summary).toMatchObject({ warned: 0, failed: 0 });
    expect(summary.passed).toBeGreaterThan(50);
  }
  expect(await hook('/players/p_1')).toEqual(before);
});

test('the suite passes over HTTPS with a private CA, and no run is made without the CA', async () => {
  const ca = await createCA({
    organization: 'Test CA',
    countryCode: 'MT',
    state: '-',
    locality: '-',
    validity: 2,
  });
  const { cert, key } = await createCert({ ca, domains: ['127.0.0.1'], validity: 2 });
  const { folder } = await startOwnWallet({
    scheme: 'https',
    args: ['--tls-cert', 'cert.pem', '--tls-key', 'key.pem'],
    config: { outbound: { ca: 'ca.pem' } },
    files: { 'ca.pem': ca.cert, 'cert.pem': cert, 'key.pem': key },
  });
  expect(await runSummary(folder, '--config', 'hooks.yaml')).toMatchObject({
    warned: 0,
    failed: 0,
  });

  const trusting = readFileSync(join(folder, 'hooks.yaml'), 'utf8');
  const untrusting = scratchFolder({ 'wagersim.yaml': trusting.replace(/outbound:\n.*\n/, '') });
  expect(await runCli(['run'], untrusting)).toEqual({
    status: 2,
    output: expect.stringMatching(/certificate/),
  });
});
