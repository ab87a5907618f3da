import { expect, test } from 'vitest';
import { crashDefects } from '../../src/wallet/defects/crashes.js';
import { defects } from '../../src/wallet/defects/index.js';
import { playSuite, rulesBroken, type Setup } from './play-suite.js';

/** By defect: a shipped scenario that shows it, the rule meant for it, and the provider's settings. */
export type Catches = Record<string, [scenario: string, rule: string | RegExp, section?: object]>;

interface Options {
  /** The providers to configure, where the scenarios need more than the one. */
  providers?: string[];
  /** The provider's defects that another file tests. */
  elsewhere?: string[];
}

/** Tests that each of a provider's defects is caught. Gives the means to try one in another setup. */
export function testDefects(
  provider: string,
  catches: Catches,
  { providers = [provider], elsewhere = [] }: Options = {},
) {
  async function expectCaught(defect: string, setup: Partial<Setup> = {}) {
    const [scenario, rule, section] = catches[defect]!;
    const usual = { providers, defect, config: { [provider]: section } };
    const broken = rulesBroken(
      await playSuite({ ...usual, ...setup }, [`${provider}/${scenario}`]),
    );
    expect(broken).toContainEqual(
      typeof rule === 'string' ? `${provider}/${rule}` : expect.stringMatching(rule),
    );
    return broken;
  }

  test('every defect of the dialect has a rule meant for it', () => {
    // The tests of crashes have those, for all providers.
    const own = defects
      .filter(({ name }) => !crashDefects.some((crash) => crash.name === name))
      .filter((defect) => defect.providers.includes(provider));
    expect(own.map(({ name }) => name).sort()).toEqual(
      [...Object.keys(catches), ...elsewhere].sort(),
    );
  });

  test.for(Object.keys(catches))('%s is caught by the rule meant for it', async (defect) => {
    expect(await expectCaught(defect)).not.toContain('general/expectation-met');
  });

  return expectCaught;
}
