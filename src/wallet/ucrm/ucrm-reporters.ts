import { randomUUID } from 'node:crypto';
import type { components } from '../../generated/ucrm-api.js';
import type { BonusStep, BonusWatcher } from '../bonuses/bonus-life.js';
import type { Bonus } from '../bonuses/bonus.js';
import type { PlayWatcher } from '../casino/casino.js';
import type { DepositWatcher } from '../deposits/deposit.js';
import type { Account } from '../ledger/player.js';
import type { Transaction } from '../ledger/transactions.js';
import type { Outbox } from './outbox.js';
import { toSubunits } from './subunits.js';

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

/** Casino calls do not say when a round is over, so stakes and wins are reported one by one. */
export function reportPlay(outbox: Outbox): PlayWatcher {
  return async (account, { transaction, gameUuid }) => {
    const { kind, amount, id, provider } = transaction;
    if (amount === 0n || (kind !== 'bet' && kind !== 'win')) return;
    const properties = {
      ...moneyOf(account, transaction),
      bet_id: id,
      game_id: gameUuid ?? provider,
      game_category: 'slots',
    };
    const event = kind === 'bet' ? 'bet_placed' : 'bet_won';
    await outbox.addEvent(account.sql, { ...envelopeOf(account), event, properties });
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
