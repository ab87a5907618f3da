import type { Ledger } from '../ledger/ledger.js';
import type { Account } from '../ledger/player.js';
import { clamp } from '../money/amounts.js';
import type { BonusRules } from './bonus-rules.js';
import { findOpenBonuses, isOpen, saveBonus, type Bonus, type Ending } from './bonus.js';

interface CountedBet {
  betId: string;
  stake: bigint;
  progress: bigint;
}

export type BonusStep =
  { kind: 'credited' } | ({ kind: 'wagered' } & CountedBet) | { kind: Ending; reason?: string };

/** Sees each step in the database transaction that takes it, with the bonus as the step left it. */
export type BonusWatcher = (account: Account, bonus: Bonus, step: BonusStep) => Promise<void>;

/** The only ways in which a bonus's status changes. Each gives the bonus as it is afterwards. */
export interface BonusLife {
  credit: (account: Account, bonus: Bonus) => Promise<Bonus>;
  wager: (account: Account, bonus: Bonus, bet: CountedBet) => Promise<Bonus>;
  /** A bonus that has ended stays as it is. */
  end: (account: Account, bonus: Bonus, ending: Ending, reason?: string) => Promise<Bonus>;
}

export function createBonusLife(ledger: Ledger, rules: BonusRules, watch: BonusWatcher): BonusLife {
  async function take(account: Account, bonus: Bonus, step: BonusStep): Promise<Bonus> {
    await saveBonus(account, bonus);
    await watch(account, bonus, step);
    const isWagered = bonus.status === 'active' && bonus.progress >= bonus.required;
    return isWagered ? end(account, bonus, 'completed') : bonus;
  }

  async function end(account: Account, bonus: Bonus, ending: Ending, reason?: string) {
    if (!isOpen(bonus)) return bonus;
    const amount = await moneyLeft(account, bonus);
    const change = rules.changeAtEnd(ending, amount);
    await ledger.post(account, { ...keyOf(bonus, 'end'), amount, change });
    return take(account, { ...bonus, status: ending }, { kind: ending, reason });
  }

  return {
    async credit(account, bonus) {
      const { amount } = bonus;
      const change = { cash: 0n, bonus: amount };
      await ledger.post(account, { ...keyOf(bonus, 'credit'), amount, change });
      return take(account, { ...bonus, status: 'active' }, { kind: 'credited' });
    },

    wager(account, bonus, bet) {
      const totals = {
        wagered: bonus.wagered + bet.stake,
        progress: bonus.progress + bet.progress,
      };
      return take(account, { ...bonus, ...totals }, { kind: 'wagered', ...bet });
    },

    end,
  };
}

/** The ledger admits a key once, so no bonus can be credited twice or end twice. */
function keyOf(bonus: Bonus, kind: 'credit' | 'end') {
  return { provider: 'bonuses', externalId: bonus.id, kind };
}

/** A player's bonuses share one balance, and the older ones are spent first. */
async function moneyLeft(account: Account, bonus: Bonus): Promise<bigint> {
  if (bonus.status !== 'active') return 0n;
  const ofNewer = (await findOpenBonuses(account))
    .filter((other) => other.status === 'active' && other.position > bonus.position)
    .reduce((sum, other) => sum + other.amount + other.won, 0n);
  return clamp(account.player.bonus - ofNewer, 0n, bonus.amount + bonus.won);
}
