import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCA, createCert } from 'mkcert';
import { expect, test } from 'vitest';
import { scratchFolder, startCli } from '../support/cli.js';
import { stagingConfig } from './staging.js';

test("the Docker image's health check finds a service with TLS on any port", async () => {
  const name = { organization: 'Test', countryCode: 'MT', state: 'Test', locality: 'Test' };
  const ca = await createCA({ ...name, validity: 1 });
  const { cert, key } = await createCert({ ca, domains: ['sim.example'], validity: 1 });
  const config = stagingConfig('http://127.0.0.1:1', { tls: { cert: 'cert', key: 'key' } });
  const folder = scratchFolder({ cert, key, 'wagersim.yaml': JSON.stringify(config) });

  const dockerfile = readFileSync('Dockerfile', 'utf8');
  const env = { [/^ENV (\w+)=/m.exec(dockerfile)![1]!]: join(folder, 'url') };
  const script = /^HEALTHCHECK .*"\/app\/(.*)"\]$/m.exec(dockerfile)![1]!;
  const check = async () =>
    (await once(spawn(process.execPath, [script], { env, stdio: 'ignore' }), 'exit'))[0];

  const service = startCli(['serve', '--port', '0'], folder, env);
  await service.listening();
  expect(await check()).toBe(0);
  service.child.kill();
  await service.ended;
  expect(await check()).toBe(1);
});
