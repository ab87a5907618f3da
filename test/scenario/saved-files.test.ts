import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { parse } from 'yaml';
import { providers } from '../../simulators/index.js';
import { loadConfig } from '../../src/core/config/load-config.js';
import { InputError } from '../../src/core/errors.js';
import { findScenarios } from '../../src/runner/scenario/find-scenarios.js';
import { scratchFolder } from '../support/cli.js';

const scenario = `title: Café
provider: softbet
player: { currency: EUR, cash: 100.5 }
steps:
  - bet:
      amount: 10.5
      id: '007'
`;
const config = `port: 4010
hooks:
  url: http://127.0.0.1:3000/hooks
  token: t4
`;

function saved(content) {
  return join(scratchFolder({ 'my files/a b.yaml': content }), 'my files/a b.yaml');
}

function readScenario(content) {
  const { title, players, steps } = findScenarios([saved(content)], providers)[0]!;
  return { title, players, steps: steps.map((step) => 'params' in step && step.params) };
}

function refusalOf(content, read: (content) => unknown = readScenario) {
  try {
    read(content);
  } catch (error) {
    if (error instanceof InputError) return error.message.replace(/^.*?a b\.yaml:?/, '');
    throw error;
  }
  return 'It was accepted.';
}

const withSteps = (steps) => `provider: softbet\nsteps:\n${steps}\n`;

describe.each([
  ['a byte-order mark', (text) => `\uFEFF${text}`],
  ['UTF-16LE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16BE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ['UTF-16 with no mark', (text) => Buffer.from(text, 'utf16le')],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['JSON with tabs', (text) => JSON.stringify({ $schema: 'x', ...parse(text) }, null, '\t')],
  [
    'no-break spaces',
    (text) => text.replaceAll('  ', '\u00a0\u00a0').replace(/^(\w+): /gm, '$1:\u00a0'),
  ],
  ['document markers', (text) => `---\n${text}---\n`],
  ['quoted numbers', (text) => text.replace(/: ([\d.]+)/g, ': "$1"')],
  [
    'other notations',
    (text) =>
      text.replace('10.5', '1.05E+01').replace('100.5', '1005e-1').replace('4010', '4010.0'),
  ],
  [
    'a bare 007 and a lower-case currency',
    (text) => text.replaceAll("'", '').replace('EUR', 'eur'),
  ],
])('%s', (_name, save) => {
  test('gives the same scenario', () => {
    expect(readScenario(save(scenario))).toEqual(readScenario(scenario));
    expect(readScenario(save(scenario)).steps).toMatchObject([
      { id: '007', amount: { text: '10.5' } },
    ]);
  });

  test('gives the same config', () => {
    expect(loadConfig(saved(save(config)), providers)).toEqual(
      loadConfig(saved(config), providers),
    );
  });
});

test('merge keys work, and a key of its own wins', () => {
  const steps = '- bet: &usual { amount: 1, round: r }\n- win: { amount: 2, <<: *usual }';
  expect(readScenario(withSteps(steps)).steps[1]).toMatchObject({
    amount: { text: '2' },
    round: 'r',
  });
});

test.each([
  ['- bet:\n    amount: 10,50', /^4:5: .*"10,50" is ambiguous. Write 10.50 or 1050/],
  ['- bet: { amount: 10,50 }', /^3:18: "10,50" is ambiguous. Write 10.50 or 1050/],
  ['- bet: { amount: 1,000.50 }', /^3:18: "1,000.50" is not an amount/],
  ['- bet: { amuont: 1 }', /^3:10: .*Did you mean "amount"\?/],
  ['- bet: { amount:10 }', /^3:10: .*Put a space after the colon/],
  ['- bet: { amount: 1.005 }', /^3:10: .*more decimals than EUR, which has 2. Round it/],
  ['- bet: { amount: ${STAKE} }', /^3:10: .*\$\{STAKE\} is not set. Give it in `table`/],
  ['- bet: { amount: 1, amount: 2 }', /^3:21: amount is given twice/],
  ['- bet: { amount: 1, id: null }', /^3:21: bet.id: cannot be empty/],
  ['- bet: { amount: 1, __proto__: { x: 1 } }', /^3:21: __proto__ cannot be a key/],
  ['- constructor', /^3:3: .*is not a known step/],
  ['- bet:\n\tamount: 1', /^4:1: .*Indent with spaces/],
  ['- bet: { amount: 1, id: !x y }', /^3:25: .*Quote a value that starts with "!"/],
  ['- bet: *gone', /^3:8: this alias has no anchor/],
  // The text at fault may be a secret, so it is not quoted.
  ['- bet: *hunter2', /^(?!.*hunter2)3:8: /],
  ['- bet: !hunter2', /^(?!.*hunter2)3:8: /],
  ['- bet: |hunter2', /^(?!.*hunter2)3:9: /],
  ['- race', /^3:3: .*The actions are: launch, balance, bet,.* steps are: steps, parallel,/],
  ['- sleep: 1h', /^3:3: .*The actions are: /],
  ['- ucrm.wagering', /^3:3: .*The actions are: ucrm.grant, /],
  ['- wni: { amount: 1 }', /^3:3: .*Did you mean "win"\?/],
  ['- settle: { of: a }', /^3:3: .*write betmakers.settle\./],
  ['- bet: 10.00', /^3:3: .*Write `bet: \{ amount: 10.00 \}`/],
  ['- bet:\n  amount: 1', /^4:3: amount: is a parameter of `bet`. Indent it further/],
  ['- repeat:\n  times: 2\n  steps: [balance]', /^4:3: times: is a parameter of `repeat`/],
  ['- bet:\n    amount: 1\n    fault: delay', /^5:5: bet.fault: belongs beside `bet`/],
  ['- balance\n- expect: refused', /^4:3: expect: belongs beside an action.* remove the `-`/],
  ['- balance\n- fault: duplicate', /^4:3: fault: belongs beside an action.* remove the `-`/],
  ['- parallel: [balance]\n  expect: refused', /^4:3: expect: cannot stand beside `parallel`/],
  ['- balance:\n  expect: { cash: 1 }', /^4:13: expect.cash: .*a step of its own/],
  ['- balance:\n  fault: timeout', /^4:3: .*times out by lose-reply/],
  ['- expect: { cash: -1.005 }', /^3:13: .*more decimals than EUR/],
  ['- advance: 1h30m', /^3:3: .*a whole number and one unit/],
  ['- advance: 3', /^3:3: .*has no unit. Write 3s/],
  ['- bet: { amount: 1, id: b }\n- refund: { of: b }', /^4:13: .*add `name: b`/],
  ['- { balance: {}, name: a }\n- { balance: {}, name: a }', /^4:18: .*is named "a" too/],
  [
    '- { betmakers.place: { amount: 1 }, name: a }\n- betmakers.settle: { of: a, result: lost, amount: 5 }',
    /^4:44: .*is not paid on a lost bet/,
  ],
  ['- inject: { fault: delay, operation: wni }', /^3:27: .*Did you mean "win"\?/],
  ['- inject: { fault: delay, operation: bonus.expired }', /^3:27: .*Set `direction` to inbound/],
  ['- inject: { fault: delay, operation: ucrm.win }', /^3:27: .*from: grant, cancel, status/],
  ['- inject: { fault: delay, provider: sofbet }', /^3:27: .*Did you mean "softbet"\?/],
  ['- balance\n---\nprovider: softbet', /^4:1: a second document starts here/],
  ['- balance\n```', /^4:1: ``` is not YAML or JSON. Remove the line/],
])('%j is refused with its line and cause', (steps, message) => {
  expect(refusalOf(withSteps(steps))).toMatch(message);
});

test.each([
  '- &a { bet: { amount: 1 }, name: a }\n- refund: { of: a }\n- *a',
  '- &a { bet: { amount: 1 }, name: a }\n- repeat: { times: 2, steps: [*a] }',
  '- use: a\n- use: a\nshared: { a: [{ bet: { amount: 1 }, name: a }] }',
  '- expect: { cash: -50.00 }',
  '- inject: { fault: error, direction: inbound, operation: custom_mine }',
])('%j is accepted', (steps) => {
  expect(refusalOf(withSteps(steps))).toBe('It was accepted.');
});

const bomb = Array.from({ length: 9 }, (_none, at) => `- &a${at + 1} [${`*a${at},`.repeat(9)}]`);

test.each([
  ['size', `# ${'x'.repeat(2 ** 20)}`, 'larger than 1 MiB'],
  ['flow nesting', '['.repeat(500_000), 'more than 40 levels'],
  ['block nesting', '- '.repeat(400_000), 'more than 40 levels'],
  ['expanding aliases', ['- &a0 x', ...bomb].join('\n'), 'over 200000 values'],
  ['aliases', `- &a balance\n${'- *a\n'.repeat(101)}`, 'more than 100 aliases'],
  ['an alias within itself', '- &a [*a]', 'inside its own anchor'],
  [
    'repeats',
    '- repeat: { times: 999, steps: [repeat: { times: 999, steps: [balance] }] }',
    'past 20000 steps',
  ],
])('the limit on %s gives a refusal', (_name, steps, message) => {
  expect(refusalOf(withSteps(steps))).toContain(message);
});

test("a config's variables come from the environment, and stay text", () => {
  const text = 'hooks: { url: "http://127.0.0.1:1", token: ${WAGERSIM_TEST_TOKEN}-$${kept} }';
  const read = (content) => loadConfig(saved(content), providers);
  expect(refusalOf(text, read)).toMatch(/^1:37: .*WAGERSIM_TEST_TOKEN is not set. Set it/);
  vi.stubEnv('WAGERSIM_TEST_TOKEN', '007 }, x: [');
  expect(read(text).sandbox.hooks?.token).toBe('007 }, x: [-${kept}');
  vi.unstubAllEnvs();
});

test('a file in Windows-1252 is read if its odd bytes are only in comments', () => {
  const legacy = (text) => Buffer.from(text, 'latin1');
  const commented = `# Café\n${withSteps('  - bet: { amount: 1 } # 1 \x80')}`;
  expect(readScenario(legacy(commented)).steps).toMatchObject([{ amount: { text: '1' } }]);
  for (const title of ['Café', '"# Café"', '|\n  # Café']) {
    expect(refusalOf(legacy(`${commented}title: ${title}\n`))).toMatch(
      /^[56]: the text is not UTF-8/,
    );
  }
});
