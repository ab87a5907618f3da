import { randomUUID } from 'node:crypto';
import { casinoProviders } from '../alterations/casino-providers.js';
import { replacing } from '../alterations/replacing.js';
import { sharesFor } from '../alterations/wallet-variant.js';
import { wrapReversalPlan } from '../alterations/wrap-reversal-plan.js';
import { isReversal } from '../casino/casino-calls.js';
import type { ReversalStep } from '../casino/plan-reversal.js';
import { findMarks } from '../casino/reversal-marks.js';
import { negate, total } from '../ledger/player.js';
import { findTransactions, type Transaction } from '../ledger/transactions.js';
import { absolute, clamp, majorUnit } from '../money/amounts.js';
import type { Alteration } from '../wallet-parts.js';
import { applyRepeatsIf } from './apply-again.js';

function inCash(step: ReversalStep, cash: bigint): ReversalStep {
  return { ...step, change: { cash, bonus: 0n } };
}

/** Has each reversal that has one target move what `sizeOf` says, if it says anything. */
function resize(
  sizeOf: (target: Transaction, due: bigint, stated: bigint) => bigint | undefined,
): Alteration {
  return wrapReversalPlan((steps, { amount, targets }) =>
    steps.map((step) => {
      const { target, change } = step;
      if (!target || targets.length > 1 || target.kind === 'refund') return step;
      const size = sizeOf(target, absolute(total(change)), amount);
      return size === undefined ? step : inCash(step, target.kind === 'bet' ? size : -size);
    }),
  );
}

export const reversalDefects = sharesFor(casinoProviders, [
  {
    name: 'phantom-refund',
    summary: 'A refund of an unknown or refused bet is paid',
    alter: wrapReversalPlan((steps, { amount }) =>
      steps.map((step) => (step.target ? step : inCash(step, amount))),
    ),
  },
  {
    name: 'forgotten-reversal',
    summary: 'A bet that arrives after its refund is debited',
    // The mark is left under an id that no bet will have.
    alter: wrapReversalPlan((steps) =>
      steps.map((step) => (step.target ? step : { ...step, targetId: randomUUID() })),
    ),
  },
  {
    name: 'double-reversal',
    summary: 'A stake comes back again under a new refund or rollback id',
    alter: wrapReversalPlan((steps, { targets }) =>
      steps.map((step) => {
        if (step.target?.kind !== 'bet' || total(step.change) !== 0n) return step;
        const stake = -total(step.target.change);
        return inCash(step, clamp(targets[0]?.amount ?? stake, 0n, stake));
      }),
    ),
  },
  {
    name: 'reversal-uncapped',
    summary: 'A reversal moves the amount that it states, even above its parent',
    alter: resize((target, due, stated) =>
      due > 0n && stated > target.amount ? stated : undefined,
    ),
  },
  {
    name: 'refund-capped-at-stake',
    summary: 'Each reversal is held to the stake, not to what is left of it',
    providers: ['softbet'],
    alter: resize((target, _due, stated) =>
      target.provider === 'softbet' && total(target.change) !== 0n
        ? clamp(stated, 0n, target.amount)
        : undefined,
    ),
  },
  {
    name: 'idle-refund-undone',
    summary: 'Rolling back a refund that paid nothing takes its stated amount',
    alter: wrapReversalPlan((steps) =>
      steps.map((step) =>
        step.target?.kind === 'refund' && total(step.target.change) === 0n
          ? inCash(step, -step.target.amount)
          : step,
      ),
    ),
  },
  {
    name: 'refund-fraction-dropped',
    summary: 'The part of a refund below 1 is not paid',
    alter: wrapReversalPlan((steps, { kind }) =>
      steps.map((step) =>
        kind === 'refund'
          ? inCash(step, total(step.change) - (total(step.change) % majorUnit))
          : step,
      ),
    ),
  },
  {
    name: 'reversal-currency-unchecked',
    summary: 'The currency is checked on bets and wins, but not on their reversals',
    alter: replacing('casinoRules', ({ checkCaller }) => ({
      checkCaller: (player, caller) =>
        'targets' in caller ? undefined : checkCaller(player, caller),
    })),
  },
  {
    name: 'wrong-reversal',
    summary: 'The reversal of a win is credited, like that of a bet',
    alter: wrapReversalPlan((steps) =>
      steps.map((step) =>
        step.target?.kind === 'win' ? { ...step, change: negate(step.change) } : step,
      ),
    ),
  },
  {
    name: 'clawback-lost',
    summary: 'The reversal of a spent win succeeds, but takes only what is left',
    alter: wrapReversalPlan((steps, _reversal, player) => {
      let shortfall = -steps.reduce((cash, step) => cash + step.change.cash, player.cash);
      return steps.map((step) => {
        const forgiven = clamp(shortfall, 0n, -step.change.cash);
        shortfall -= forgiven;
        return { ...step, change: { ...step.change, cash: step.change.cash + forgiven } };
      });
    }),
  },
  {
    name: 'final-state-reopened',
    summary: 'A bet or win that was reversed is applied anew when a late copy arrives',
    alter: applyRepeatsIf(async (play, { ledger }) => {
      if (isReversal(play)) return false;
      const marks = await ledger.withPlayer(play.playerId, (account) => findMarks(account, play));
      return marks?.some((mark) => total(mark.change) !== 0n) ?? false;
    }),
  },
  {
    name: 'foreign-bet-refunded',
    summary: "A refund that names another player's bet is paid",
    alter: replacing('ledger', () => ({
      findOwn: ({ sql }, provider, externalId) => findTransactions(sql, provider, externalId),
    })),
  },
]);
