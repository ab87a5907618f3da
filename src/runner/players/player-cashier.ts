import { SkipScenario } from '../../core/errors.js';
import type { Amount } from '../../core/money/amount.js';
import { freePlay, type Play } from '../../core/provider/play.js';
import type { Cashier, Provider } from '../../core/provider/provider.js';
import type { Scope } from '../../core/sandbox/scope.js';
import { playerAt } from './player-for.js';
import type { PooledPlayer } from './player-pool.js';

const MOST_PASSES = 3;

/** How far each provider's opening round has got in a run. */
export const openingRounds = () => new Map<Provider, 'tried' | 'played' | 'blocked'>();

/** Reads and sets an existing player's cash, through the provider that is best placed to. */
export class PlayerCashier {
  readonly provider: Provider;
  private readonly cashier: Cashier;
  private readonly play: Play;

  constructor(scope: Scope, player: PooledPlayer, preferred: Provider[]) {
    const able = [...preferred, ...scope.sandbox.providers].filter(
      (one) =>
        !player.notAt?.includes(one.name) &&
        scope.learned.about(openingRounds).get(one) !== 'blocked',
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

  /** Whether the account still takes the bet of the opening round. If that is not known, it is taken to. */
  async takesBets(balance: Amount): Promise<boolean> {
    if (this.play.scope.learned.about(openingRounds).get(this.provider) !== 'played') return true;
    return (await this.cashier.takesPlainBet?.(this.play, balance)) ?? true;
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
