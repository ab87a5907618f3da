import { SkipScenario } from '../../core/errors.js';
import { subunitOf, type Amount } from '../../core/money/amount.js';
import { freePlay, type Play } from '../../core/provider/play.js';
import type { Cashier, Provider } from '../../core/provider/provider.js';
import type { Scope } from '../../core/sandbox/scope.js';
import { playerAt } from './player-for.js';
import type { PooledPlayer } from './player-pool.js';

const MOST_PASSES = 3;
const STAKE_SUBUNITS = 200n;

/** What a run learns of a provider whose opening round cannot be played. */
export const unplayable = (provider: string) => `${provider} is unplayable`;

/** Reads and sets an existing player's cash, through the provider that is best placed to. */
export class Till {
  readonly provider: Provider;
  private readonly cashier: Cashier;
  private readonly play: Play;

  constructor(scope: Scope, player: PooledPlayer, preferred: Provider[]) {
    const able = [...preferred, ...scope.sandbox.providers].filter(
      ({ name }) => !player.notAt?.includes(name) && !scope.learned.has(unplayable(name)),
    );
    const provider =
      able.find(({ cashier }) => cashier?.direct) ?? able.find(({ cashier }) => cashier);
    if (!provider?.cashier) {
      throw new SkipScenario('No provider can read the balance: add the test hooks.');
    }
    this.provider = provider;
    this.cashier = provider.cashier;
    this.play = freePlay(scope, playerAt(player, this.provider));
  }

  read(lastKnown?: Amount): Promise<Amount | undefined> {
    return this.cashier.readBalance(this.play, lastKnown);
  }

  /** Whether the account still takes a small bet. One that has to be probed is taken to. */
  async takesBets(balance: Amount): Promise<boolean> {
    const stake = STAKE_SUBUNITS * subunitOf(this.play.player.currency);
    if (!this.cashier.direct || balance < stake) return true;
    await this.cashier.moveBalance(this.play, balance, balance - stake);
    return (await this.read(balance)) !== balance;
  }

  /** What the player holds in another currency, if the wallet will say. */
  async peek(currency: string): Promise<Amount | undefined> {
    return this.cashier.peekBalance?.({ ...this.play, player: { ...this.play.player, currency } });
  }

  /** Gives the balance that it got to. */
  async moveTo(target: Amount, known?: Amount): Promise<Amount | undefined> {
    let balance = await this.read(known);
    for (let pass = 0; pass < MOST_PASSES && balance !== undefined && balance !== target; pass++) {
      const before: Amount = balance;
      await this.cashier.moveBalance(this.play, before, target);
      balance = await this.read(target);
      if (balance === before) break;
    }
    return balance;
  }
}
