import { randomUUID } from 'node:crypto';
import type { components } from '../../generated/ucrm-api.js';
import type { BonusStep, BonusWatcher } from '../bonuses/bonus-life.js';
import type { Bonus } from '../bonuses/bonus.js';
import { isReversal } from '../casino/casino-calls.js';
import type { PlayWatcher } from '../casino/casino.js';
import type { DepositWatcher } from '../deposits/deposit.js';
import { total, type Account } from '../ledger/player.js';
import type { Transaction } from '../ledger/transactions.js';
import type { SettlementWatcher } from '../sports/sportsbook.js';
import type { Outbox } from './outbox.js';
import { toSubunits } from './subunits.js';
import { keepStake, reduceStake, takeStakes } from './unsettled-stakes.js';

/** One webhook for each step in the life of a bonus. Its id is fixed here, for every try. */
export function reportBonuses(outbox: Outbox): BonusWatcher {
  return async ({ sql }, bonus, step) => {
    await outbox.addWebhook(sql, {
      event: `bonus.${step.kind}`,
      event_id: randomUUID(),
      ts: new Date().toISOString(),
      grant_id: bonus.grantId,
      platform_bonus_id: bonus.id,
      data: dataOf(bonus, step),
    });
  };
}

/** Each stake and win is reported as it happens. A win, or a bet that closes its round, settles the round. */
export function reportPlay(outbox: Outbox): PlayWatcher {
  return async (account, { play, transaction, gameUuid, steps }) => {
    for (const { target, change } of steps) {
      if (target?.kind === 'bet') await reduceStake(account, target, total(change));
    }
    if (isReversal(play)) return;

    const { amount, id, provider } = transaction;
    const { currency } = account.player;
    const game = { game_id: gameUuid ?? provider, game_category: 'slots' };
    const envelope = envelopeOf(account);
    if (amount > 0n) {
      const event = play.kind === 'bet' ? 'bet_placed' : 'bet_won';
      const properties = { ...moneyOf(account, transaction), ...game, bet_id: id };
      await outbox.addEvent(account.sql, { ...envelope, event, properties });
    }
    if (play.kind === 'bet') await keepStake(account, transaction);
    if (play.kind === 'bet' && !play.closesRound) return;

    const { stake, betId = id } = await takeStakes(account, transaction);
    const payout = play.kind === 'win' ? toSubunits(amount, currency) : 0;
    if (stake === 0n && payout === 0) return;
    await outbox.addEvent(account.sql, {
      ...envelope,
      event: 'bet_settled',
      properties: {
        amount: toSubunits(stake, currency),
        payout,
        currency,
        ...game,
        bet_id: betId,
        outcome: payout > 0 ? 'won' : 'lost',
      },
    });
  };
}

/** BetMakers' calls give no sport or odds, which sport_bet_placed would need. */
export function reportSettlements(outbox: Outbox): SettlementWatcher {
  return async (account, { id, stake }, payout) => {
    const { currency } = account.player;
    await outbox.addEvent(account.sql, {
      ...envelopeOf(account),
      event: 'sport_bet_settled',
      properties: {
        amount: toSubunits(stake, currency),
        payout: toSubunits(payout, currency),
        currency,
        bet_id: id,
        outcome: payout > 0n ? 'won' : 'lost',
      },
    });
  };
}

export function reportDeposits(outbox: Outbox): DepositWatcher {
  return async (account, deposit) => {
    await outbox.addEvent(account.sql, {
      ...envelopeOf(account),
      event: 'deposit_confirmed',
      properties: { ...moneyOf(account, deposit), transaction_id: deposit.id },
    });
  };
}

function envelopeOf({ player }: Account) {
  return { external_id: player.id, timestamp: new Date().toISOString() };
}

function moneyOf({ player: { currency } }: Account, { amount }: Transaction) {
  return { amount: toSubunits(amount, currency), currency };
}

function dataOf(bonus: Bonus, step: BonusStep): components['schemas']['BonusEventData'] {
  const subunits = (amount: bigint) => toSubunits(amount, bonus.currency);
  switch (step.kind) {
    case 'credited':
      return { credited_amount_subunit: subunits(bonus.amount), currency: bonus.currency };
    case 'wagered':
      return {
        wagered_amount_subunit: subunits(step.stake),
        weighted_progress_subunit: subunits(step.progress),
        bet_id: step.betId,
      };
    case 'completed':
      return {
        completed_at: new Date().toISOString(),
        total_wagered_subunit: subunits(bonus.wagered),
        total_won_from_bonus_subunit: subunits(bonus.won),
      };
    default:
      return { reason: step.reason };
  }
}
