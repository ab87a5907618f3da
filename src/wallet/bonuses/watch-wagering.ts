import type { AppliedPlay, PlayWatcher } from '../casino/casino.js';
import type { ReversalStep } from '../casino/plan-reversal.js';
import type { Ledger } from '../ledger/ledger.js';
import { total, type Account } from '../ledger/player.js';
import type { Transaction } from '../ledger/transactions.js';
import { clamp } from '../money/amounts.js';
import type { BonusLife } from './bonus-life.js';
import { findBonusPlay, findRoundStakes, saveBonusPlay } from './bonus-plays.js';
import type { BonusRules } from './bonus-rules.js';
import { findBonus, findOpenBonuses, saveBonus, type Bonus } from './bonus.js';

/** Counts casino play towards the player's oldest active bonus. A bet counts when it is placed. */
export function watchWagering(ledger: Ledger, rules: BonusRules, life: BonusLife): PlayWatcher {
  async function countBet(account: Account, { transaction, gameUuid }: AppliedPlay) {
    const stake = transaction.amount;
    for (const bonus of await activeBonuses(account)) {
      if (bonus.expiresAtMs <= Date.now()) {
        await life.end(account, bonus, 'expired');
      } else if (rules.isOverMaxBet(bonus, stake)) {
        await life.end(account, bonus, 'forfeited', 'max_bet_violation');
      } else {
        const progress = rules.progressOf(stake, gameUuid);
        await saveBonusPlay(account, bonus, transaction, progress, -transaction.change.bonus);
        if (progress > 0n) {
          await life.wager(account, bonus, { betId: transaction.id, stake, progress });
        }
        return;
      }
    }
  }

  /** A win is bonus money in the proportion in which its round was staked with bonus money. */
  async function lockWin(account: Account, win: Transaction) {
    const [bonus] = await activeBonuses(account);
    if (!bonus) return;
    const staked = await findRoundStakes(account, bonus, win);
    if (staked.bonusPart === 0n) return;
    const locked = (win.change.cash * staked.bonusPart) / staked.amount;
    await saveBonusPlay(account, bonus, win, 0n, locked);
    await lock(account, bonus, win.id, locked);
  }

  /** A reversal takes back its share of what the target did, unless the bonus has ended. */
  async function undo(account: Account, stepId: string, { target, change }: ReversalStep) {
    const played = target && (await findBonusPlay(account, target));
    const bonus = played && (await findBonus(account.sql, 'id', played.bonusId));
    if (!target || !played || bonus?.status !== 'active') return;
    const share = (whole: bigint) => (whole * total(change)) / target.amount;
    if (target.kind === 'win') {
      const locked = clamp(share(played.bonusPart), -account.player.bonus, played.bonusPart);
      await lock(account, bonus, stepId, locked);
    } else if (played.progress > 0n) {
      const wagered = bonus.wagered - total(change);
      const progress = clamp(bonus.progress - share(played.progress), 0n, bonus.required);
      await saveBonus(account, { ...bonus, wagered, progress });
    }
  }

  /** Turns cash into the bonus's winnings or, if the amount is negative, back. */
  async function lock(account: Account, bonus: Bonus, externalId: string, amount: bigint) {
    if (amount === 0n) return;
    const change = { cash: -amount, bonus: amount };
    await ledger.post(account, { provider: 'bonuses', externalId, kind: 'lock', amount, change });
    await saveBonus(account, { ...bonus, won: bonus.won + amount });
  }

  return async (account, applied) => {
    const { transaction, steps } = applied;
    for (const [index, step] of steps.entries()) {
      await undo(account, `${transaction.id}:${index}`, step);
    }
    if (transaction.amount === 0n) return;
    if (transaction.kind === 'bet') await countBet(account, applied);
    if (transaction.kind === 'win') await lockWin(account, transaction);
  };
}

async function activeBonuses(account: Account): Promise<Bonus[]> {
  return (await findOpenBonuses(account)).filter((bonus) => bonus.status === 'active');
}
