import { amountOf, formatAmount, subunitOf, type Amount } from '../../core/money/amount.js';
import { limitOf } from '../../core/sandbox/limit-of.js';
import type { SandboxSettings } from '../../core/sandbox/settings.js';
import { USUAL_FUNDS, type PlannedPlayer } from './plan.js';
import type { SwarmRandom } from './swarm-random.js';

// In subunits: around the edges of a float's 24 bits and an integer's 31 and 32, and with many digits.
const HUGE = [2 ** 24 + 1, 2 ** 31 - 1, 2 ** 31, 2 ** 32 + 1, 123_456_789, 9_999_999_999] as const;

const kinds = [
  { kind: 'whole', weight: 4, staple: true },
  { kind: 'fraction', weight: 4 },
  { kind: 'again', weight: 3 },
  { kind: 'edge', weight: 3 },
  { kind: 'zero', weight: 1 },
  { kind: 'tiny', weight: 1 },
  { kind: 'huge', weight: 1 },
] as const;

/** Draws one player's opening funds, and the amounts that they play with. */
export class AmountGenerator {
  readonly player: PlannedPlayer;
  /** Whether an amount may be written relative to the balance. */
  balanceKnown = true;
  private readonly unit: Amount;
  private last: Amount | undefined;

  constructor(
    private readonly random: SwarmRandom,
    private readonly settings: SandboxSettings,
    private readonly currency: string,
  ) {
    this.unit = subunitOf(currency);
    // An existing player keeps the balance that is there, as far as the run allows.
    const isFresh = settings.hooks !== undefined;
    const unusual = isFresh && random.chance(0.3);
    const cash = unusual && this.subunits(random.pick([1, 30, 1000, random.pick(HUGE)]));
    const bonus = isFresh && random.chance(0.3) ? '50' : USUAL_FUNDS.bonus;
    this.player = { currency, cash: cash === false ? USUAL_FUNDS.cash : this.write(cash), bonus };
  }

  draw(use: 'stake' | 'win'): string {
    const { random } = this;
    const limit = limitOf(this.settings, use, this.currency);
    const { kind } = random.weighted(kinds) ?? kinds[0];
    if (kind === 'edge' && use === 'stake' && limit === undefined && this.balanceKnown) {
      const unit = this.write(this.unit);
      return random.pick(['balance', 'balance', `balance + ${unit}`, `balance - ${unit}`]);
    }
    const isFresh = this.settings.hooks !== undefined;
    const amount = {
      whole: () => amountOf(String(random.between(1, 20))),
      fraction: () => this.subunits(random.between(2, 2000)),
      again: () => this.last ?? amountOf('1'),
      edge: () => (isFresh ? limit : undefined) ?? amountOf(String(random.between(50, 150))),
      zero: () => 0n,
      tiny: () => this.unit,
      // A balance that has to be put back is kept within easy reach.
      huge: () => this.subunits(isFresh ? random.pick(HUGE) : 10_001),
    }[kind]();
    this.last = least(amount, limit);
    return this.write(this.last);
  }

  modest(): string {
    const limits = (['stake', 'win'] as const).map((use) =>
      limitOf(this.settings, use, this.currency),
    );
    const wanted = amountOf(String(this.random.between(1, 5)));
    return this.write([amountOf(this.player.cash), ...limits].reduce<Amount>(least, wanted));
  }

  private subunits(count: number): Amount {
    return BigInt(count) * this.unit;
  }

  private write(amount: Amount): string {
    return formatAmount(amount, this.currency).replace(/\.0+$/, '');
  }
}

function least(amount: Amount, limit: Amount | undefined): Amount {
  return limit !== undefined && limit < amount ? limit : amount;
}
