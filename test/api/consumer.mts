// A user's program. It is type-checked against the package's declarations, and run.
import assert from 'node:assert/strict';
import { startWagersim, type Fault, type Player, type ScenarioResult } from 'wagersim';
import type { components } from 'wagersim/wire/hooks';

const sim = await startWagersim();
const fault: Fault = { kind: 'duplicate', copies: 2 };

const result: ScenarioResult = await sim.play(
  async ({ softbet, slotegrator, betmakers, player }) => {
    const bet = await softbet.bet({ amount: '10.00' }, { fault });
    const id: string = bet.id;
    await softbet.upstreamRepeat({ of: id });
    await slotegrator.win({ amount: 2, omit: 'finished' });
    const { betId } = await betmakers.reserve({ amount: '1.00' });
    await betmakers.confirm({ of: betId });
    const held: components['schemas']['Balances'] = await player.balances();
    assert.equal(held.cash, '91.00');
  },
);
assert.equal(result.status, 'passed');
assert.equal((await sim.run('ucrm/dropped-webhook')).summary.passed, 1);
assert.match(sim.config.softbet?.apiKey ?? '', /^bc_live_/);
await sim.close();

/** Never called: each line is a mistake that the types must catch. */
export async function mistakes({ softbet, slotegrator, ucrm, betmakers }: Player) {
  // @ts-expect-error -- a misspelt parameter
  await softbet.bet({ amuont: '1' });
  // @ts-expect-error -- another provider's parameter
  await softbet.bet({ amount: '1', unknownGame: true });
  // @ts-expect-error -- a misspelt fault
  await softbet.balance({}, { fault: 'duplicat' });
  // @ts-expect-error -- a missing parameter
  await ucrm.cancel();
  // @ts-expect-error -- a misspelt result
  assert.ok((await slotegrator.balance()).balanse);
  // @ts-expect-error -- a misspelt result
  assert.ok((await betmakers.inspect({ of: 'b' })).staek);
  // @ts-expect-error -- no such action
  assert.ok(softbet.nothing);
  // @ts-expect-error -- no such action
  assert.ok(slotegrator.nothing);
  // @ts-expect-error -- no such action
  assert.ok(ucrm.nothing);
  // @ts-expect-error -- no such action
  assert.ok(betmakers.nothing);
}
