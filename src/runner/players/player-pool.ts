import { SkipScenario } from '../../core/errors.js';
import { scaleOf } from '../../core/money/currency.js';
import type { Provider } from '../../core/provider/provider.js';
import type { ExistingPlayer } from '../../core/sandbox/settings.js';
import type { PlayerSpec } from '../scenario/scenario.js';

/** An existing player. One found by a launch can play only at the casinos that launched for them. */
export interface PooledPlayer extends ExistingPlayer {
  notAt?: string[];
}

/** Lends each existing player to one scenario at a time. */
export class PlayerPool {
  private readonly lent = new Set<PooledPlayer>();
  private readonly retired = new Set<PooledPlayer>();
  private readonly waiting: (() => void)[] = [];

  constructor(private readonly players: PooledPlayer[]) {}

  /** Waits until a player is free for each spec, and gives them in the specs' order. */
  async borrow(specs: PlayerSpec[], providers: Provider[]): Promise<PooledPlayer[]> {
    const able = this.ableAt(providers);
    if (!choose(specs, able)) {
      const wanted = specs.map(
        ({ currency }, index) =>
          `${index === 0 ? 'a' : 'another'} player${currency === undefined ? '' : ` in ${currency}`}`,
      );
      throw new SkipScenario(
        `It needs ${wanted.join(' and ')}: add to \`players\`, or add the test hooks.`,
      );
    }
    for (;;) {
      const working = able.filter((player) => !this.retired.has(player));
      if (!choose(specs, working, usual(able))) {
        const ids = able.flatMap((player) => (this.retired.has(player) ? player.id : []));
        throw new SkipScenario(
          `It needs an account that works, and ${ids.join(' and ')} stopped working. Mend the account, or add to \`players\`.`,
        );
      }
      const chosen = choose(
        specs,
        working.filter((player) => !this.lent.has(player)),
        usual(able),
      );
      if (chosen) {
        for (const player of chosen) this.lent.add(player);
        return chosen;
      }
      await new Promise<void>((resolve) => this.waiting.push(resolve));
    }
  }

  retire(player: PooledPlayer): void {
    this.retired.add(player);
  }

  giveBack(players: PooledPlayer[]): void {
    for (const player of players) this.lent.delete(player);
    for (const wake of this.waiting.splice(0)) wake();
  }

  /** The players who can play at all these providers, those in the usual currency first. */
  ableAt(providers: Provider[]): PooledPlayer[] {
    const able = this.players.filter(
      ({ notAt = [] }) => !providers.some(({ name }) => notAt.includes(name)),
    );
    return [...new Set([...able.filter(({ currency }) => currency === usual(able)), ...able])];
  }
}

/** The currency of scenarios that name none, whose amounts are written with two decimals. */
function usual(players: PooledPlayer[]): string | undefined {
  return (players.find(({ currency }) => scaleOf(currency) === 2) ?? players[0])?.currency;
}

function choose(
  specs: PlayerSpec[],
  players: PooledPlayer[],
  usualCurrency = usual(players),
): PooledPlayer[] | undefined {
  const chosen: PooledPlayer[] = [];
  for (const { currency = usualCurrency } of specs) {
    const player = players.find((one) => one.currency === currency && !chosen.includes(one));
    if (!player) return undefined;
    chosen.push(player);
  }
  return chosen;
}
