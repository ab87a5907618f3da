import type { Ledger } from '../ledger/ledger.js';
import { noFunds, sumFunds, total, type Account, type Funds } from '../ledger/player.js';
import { KeyTakenError } from '../ledger/post.js';
import type { Transaction } from '../ledger/transactions.js';
import {
  isReversal,
  parentIdOf,
  type Accepted,
  type BalanceResult,
  type Caller,
  type Play,
  type PlayResult,
  type Reversal,
  type Wager,
} from './casino-calls.js';
import type { CasinoRules } from './casino-rules.js';
import { findSession, openSession } from './game-sessions.js';
import type { PlanReversal, ReversalStep } from './plan-reversal.js';
import { findFirstRefund, findMarks, saveMark } from './reversal-marks.js';

/** Bets, wins and their reversals, in no provider's words. */
export interface Casino {
  balance: (caller: Caller) => Promise<BalanceResult>;
  play: (play: Play) => Promise<PlayResult>;
}

export interface AppliedPlay {
  play: Play;
  transaction: Transaction;
  /** From the call or, failing that, from the launch of its session. Bets and wins only. */
  gameUuid?: string;
  /** What a reversal undid. Empty for a bet or a win. */
  steps: ReversalStep[];
}

/**
 * Sees each play once, just after it is posted and in the same database transaction, and may post
 * more. Repeats and refusals are not shown. This is where a bonus engine counts wagering.
 */
export type PlayWatcher = (account: Account, applied: AppliedPlay) => Promise<void>;

interface CasinoParts {
  ledger: Ledger;
  rules: CasinoRules;
  planReversal: PlanReversal;
  watchers: PlayWatcher[];
}

export function createCasino({ ledger, rules, planReversal, watchers }: CasinoParts): Casino {
  async function decide(account: Account, play: Play): Promise<PlayResult> {
    const stranger = rules.checkCaller(account.player, play);
    if (stranger) return { refusal: stranger };

    // Before any guard: a repeat succeeds even if the funds are gone or the player is now locked.
    const earlier = await ledger.findRepeat(account.sql, play);
    if (earlier) {
      const refusal = rules.checkRepeat(earlier, play);
      return refusal ? { refusal } : accept('repeated', account, earlier);
    }

    if ((await findMarks(account, play)).length > 0) {
      const refusal = isReversal(play) ? undefined : rules.checkOvertaken(play);
      if (refusal) return { refusal };
      return accept('already-reversed', account, await post(account, play, noFunds));
    }

    return isReversal(play) ? reverse(account, play) : wager(account, play);
  }

  async function wager(account: Account, play: Wager): Promise<PlayResult> {
    const session = await joinSession(account, play);
    if (play.kind === 'bet' && play.amount > 0n) {
      const refusal = rules.checkStake(account.player, play, session);
      if (refusal) return { refusal };
    }
    const transaction = await post(account, play, rules.changeFor(account.player, play));
    const gameUuid = play.gameUuid ?? session?.gameUuid;
    return announce(account, { play, transaction, gameUuid, steps: [] });
  }

  async function reverse(account: Account, play: Reversal): Promise<PlayResult> {
    const steps = await planReversal(account, play);
    if ('refusal' in steps) return steps;
    const transaction = await post(account, play, sumFunds(steps.map((step) => step.change)));
    for (const step of steps) await saveMark(account, transaction, step);

    if (steps.every((step) => !step.target)) return accept('unknown-target', account, transaction);
    if (play.amount > 0n && steps.every((step) => total(step.change) === 0n)) {
      return accept('already-reversed', account, transaction);
    }
    return announce(account, { play, transaction, steps });
  }

  function post(account: Account, play: Play, change: Funds): Promise<Transaction> {
    const { provider, externalId, kind, amount, roundId } = play;
    const parentId = parentIdOf(play);
    return ledger.post(account, { provider, externalId, kind, amount, change, parentId, roundId });
  }

  async function announce(account: Account, applied: AppliedPlay): Promise<Accepted> {
    for (const watch of watchers) await watch(account, applied);
    return accept('applied', account, applied.transaction);
  }

  return {
    async balance(caller) {
      const player = await ledger.findPlayer(caller.playerId);
      if (!player) return { refusal: 'unknown-player' };
      const refusal = rules.checkCaller(player, caller);
      return refusal ? { refusal } : { player };
    },

    async play(play) {
      try {
        const result = await ledger.withPlayer(play.playerId, (account) => decide(account, play));
        return result ?? { refusal: 'unknown-player' };
      } catch (error) {
        if (error instanceof KeyTakenError) return { refusal: 'id-reused' };
        throw error;
      }
    },
  };
}

async function accept(
  outcome: Accepted['outcome'],
  account: Account,
  transaction: Transaction,
): Promise<Accepted> {
  const isIdleRefund = transaction.kind === 'refund' && total(transaction.change) === 0n;
  const firstRefundId = isIdleRefund ? await findFirstRefund(account, transaction) : undefined;
  return { outcome, player: account.player, transaction, firstRefundId };
}

/** A session that was launched elsewhere is adopted, so that it can be expired like any other. */
async function joinSession({ sql }: Account, { provider, playerId, sessionId, gameUuid }: Wager) {
  if (sessionId === undefined) return undefined;
  const key = { provider, playerId, sessionId };
  return (await findSession(sql, key)) ?? openSession(sql, key, gameUuid);
}
