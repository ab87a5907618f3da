import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli, scratchFolder, startCli } from '../support/cli.js';
import { freePort } from '../support/free-port.js';
import { launchCall } from './softbet-call.js';
import { eventually, p1, startStaging } from './staging.js';

const withoutHooks = { hooks: undefined, players: [p1] };

test('a run through a service reads files here, and reports as a local run does', async () => {
  const defect = 'refund-replay-applied';
  const { url } = await startStaging({ defect });
  const folder = scratchFolder({
    'mine.yaml': 'provider: softbet\nsteps:\n  - bet: { amount: 1 }\n  - expect: { cash: 5 }\n',
  });
  const selection = ['mine.yaml', 'softbet/duplicate-refund', 'softbet/bonus-buy-zero-amount'];
  const play = async (...flags) => {
    const args = [
      'run',
      ...selection,
      '--jobs',
      '1',
      '--json',
      'r.json',
      '--html',
      'r.html',
      ...flags,
    ];
    const { status, output } = await runCli(args, folder);
    const { summary, scenarios, version, target } = JSON.parse(
      readFileSync(join(folder, 'r.json'), 'utf8'),
    );
    const verdicts = scenarios.map(({ id, findings }) => [id, findings.map(({ rule }) => rule)]);
    const headlines = output.split('\n').filter((line) => /^[✓✗]/.test(line));
    return {
      output,
      target,
      verdict: { version, status, summary, verdicts, headlines, keys: Object.keys(scenarios[0]) },
    };
  };
  const [here, there] = [
    await play('--defect', defect),
    await play('--server', url, '--sandbox', 'default'),
  ];
  expect(there.verdict).toEqual(here.verdict);
  expect(there.target).toMatchObject({ builtIn: false, urls: { softbet: expect.any(String) } });
  expect(there.output).toContain(`against the wallet at ${there.target.urls.softbet}`);
  expect(there.verdict).toMatchObject({ status: 1, summary: { passed: 1, failed: 2 } });
  expect(there.output).toContain(`cli.js run mine.yaml --seed 1 --server ${url} --sandbox default`);
});

test('a run that cannot be made exits with 2, and says why', async () => {
  const { url } = await startStaging({ adminToken: 'sesame' });
  const env = { WAGERSIM_ADMIN_TOKEN: 'sesame' };
  const run = (flags, variables = {}) =>
    runCli(['run', 'softbet/duplicate-refund', ...flags], undefined, variables);
  for (const [flags, variables, message] of [
    [['--server', url], {}, 'needs its admin token'],
    [['--server', `${url}/_sim/`, '--sandbox', 'other'], env, 'no sandbox called other'],
    [['--server', url, '--sandbox', 'other'], env, 'no sandbox called other'],
    [['--server', `http://127.0.0.1:${await freePort()}`], env, 'Cannot reach'],
    [['--server', 'staging'], env, '--server is not a URL'],
    [['--sandbox', 'other'], env, 'Add --server'],
  ]) {
    expect(await run(flags, variables)).toEqual({
      status: 2,
      output: expect.stringContaining(message),
    });
  }
  expect((await run(['--server', url], env)).status).toBe(0);
});

test('Ctrl-C stops the run in the service, which puts the balance back', async () => {
  const { url, get, act, call } = await startStaging({ config: withoutHooks });
  const { balance } = await act('softbet.balance', {});
  const folder = scratchFolder({
    'long.yaml':
      'provider: softbet\nsteps:\n  - repeat: { times: 9000, steps: [win: { amount: 0.01 }] }\n',
  });
  const cli = startCli(['run', 'long.yaml', '--server', url], folder);
  await eventually(async () =>
    expect((await get('/sandboxes/default/journal?operation=win')).items).not.toEqual([]),
  );
  for (const [path, body] of [
    ['reset', undefined],
    ['runs', { scenarios: ['softbet/duplicate-refund'] }],
    ['actions/softbet.balance', { player: p1 }],
  ] as const) {
    expect((await call('POST', `/sandboxes/default/${path}`, body)).status).toBe(409);
  }
  cli.child.kill('SIGINT');
  expect(await cli.ended).toEqual({ status: 2, output: expect.stringContaining('interrupted') });
  expect((await act('softbet.balance', {})).balance).toBe(balance);
});

test('a run waits for a launch that comes after it began', async () => {
  const { url, settings, get } = await startStaging({ config: { hooks: undefined } });
  await launchCall(settings.providers.softbet, 'p_2')(url);
  const cli = startCli(
    ['run', 'softbet/duplicate-refund', '--server', url, '--wait-for-launch'],
    scratchFolder(),
  );
  await cli.printed(/Waiting for a SoftBet game/);
  await launchCall(settings.providers.softbet, 'p_1')(url);
  expect((await cli.ended).status).toBe(0);
  expect((await get('/sandboxes/default/journal?operation=bet')).items[0].playerId).toBe('p_1');
});
