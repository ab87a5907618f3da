import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { stringify } from 'yaml';
import manifest from '../../package.json' with { type: 'json' };
import { startWagersim } from '../../src/api/index.js';
import { runCli, scratchFolder } from '../support/cli.js';
import { configFor, startRig } from '../support/play-suite.js';

const { version } = manifest;
const read = (folder, file) => readFileSync(join(folder, file), 'utf8');

test.for([
  ['run softbet/refund', ['json', 'junit', 'html']],
  ['explore --runs 1', ['json']],
  ['load --duration 1s --concurrency 1 --players 1', ['json', 'html']],
  ['doctor', []],
] as const)('`%s` names the wallet and the version, and no credential', async ([line, formats]) => {
  const providers = ['softbet'];
  const rig = await startRig({ providers });
  onTestFinished(() => rig.close());
  const url = `${rig.walletUrl}/softbet`;
  const config = { port: 0, softbet: { walletUrl: `${url}?key=hunter2` } };
  const folder = scratchFolder({
    'wagersim.yaml': stringify(configFor({ providers, config, hooks: false }, rig.walletUrl)),
  });
  const flags = formats.flatMap((format) => [`--${format}`, format]);
  const { output } = await runCli([...line.split(' '), ...flags], folder);

  const sentence = `wagersim ${version} against the wallet at ${url}`;
  const expected = {
    json: `"version": "${version}",\n  "target": {\n    "builtIn": false,\n    "urls": {\n      "softbet": "${url}"`,
    junit: `<property name="target.urls.softbet" value="${url}"/>`,
    html: sentence,
  };
  expect(output).toContain(`${sentence}\n`);
  for (const format of formats) expect(read(folder, format)).toContain(expected[format]);
});

test('a report of the built-in wallet says so, and names files that are on the disk', async () => {
  const own = 'scenarios/softbet/duplicate-bet.yaml';
  const folder = scratchFolder({ [own]: '{ provider: softbet, steps: [balance] }' });
  const flags = ['--defect', 'refund-replay-applied', '--json', 'json', '--junit', 'junit'];
  await runCli(['run', 'softbet/duplicate-refund', own, ...flags, '--html', 'html'], folder);

  const { target, scenarios } = JSON.parse(read(folder, 'json'));
  expect([target.builtIn, scenarios[1].file]).toEqual([true, own]);
  expect(read(folder, 'junit')).toContain('<property name="target.builtIn" value="true"/>');
  expect(read(folder, 'html')).toContain('against the built-in reference wallet');
  for (const format of ['json', 'junit', 'html']) {
    const files = read(folder, format).match(/[^\s">]+\.yaml/g)!;
    expect(files.filter((file) => !existsSync(resolve(folder, file)))).toEqual([]);
  }
});

test('a run that could not be made still gives its version', async () => {
  const folder = scratchFolder();
  await runCli(['run', '--config', 'missing.yaml', '--json', 'json'], folder);
  expect(JSON.parse(read(folder, 'json'))).toMatchObject({ version });
});

test("the API's report has them too", async () => {
  const sim = await startWagersim();
  const report = await sim.run('softbet/refund').finally(sim.close);
  expect(report).toMatchObject({
    version,
    target: { builtIn: true, urls: { softbet: sim.config.softbet!.walletUrl } },
  });
});
