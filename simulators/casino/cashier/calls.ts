import {
  formatAmount,
  scaleOf,
  send,
  subunitOf,
  type Amount,
  type Play,
  type Sent,
} from '../../../src/core/index.js';
import { freshId, type CasinoReply, type MoneyAction, type MoneyCall } from '../call.js';
import type { Casino } from '../dialect.js';
import { addressOf } from '../sessions.js';

/** A stake with nothing remarkable about it: 1.25 in EUR. */
export function plainStake(currency: string): Amount {
  return 125n * subunitOf(currency);
}

export async function askBalance(
  casino: Casino,
  play: Play,
  channel = casino.channel,
): Promise<Sent<CasinoReply>> {
  const call = {
    action: 'balance',
    label: 'the balance call',
    ...(await addressOf(casino, play)),
  } as const;
  return send(play.scope, channel, call, { housekeeping: true });
}

export type Link = Pick<MoneyCall, 'roundId'> &
  Partial<Pick<MoneyCall, 'transactionId' | 'parentId' | 'listed' | 'label' | 'final'>>;

/** Sends a money call that is no part of any scenario, and is not resent. */
export async function sendMoney(
  casino: Casino,
  play: Play,
  action: MoneyAction,
  amount: Amount,
  link: Link,
): Promise<CasinoReply> {
  const call: MoneyCall = {
    ...(await addressOf(casino, play)),
    action,
    label: `the ${action} that sets the balance`,
    transactionId: freshId(),
    amount: formatAmount(amount, play.player.currency),
    final: action !== 'bet',
    onFailure: 'nothing',
    ...link,
  };
  return (await send(play.scope, casino.channel, call, { housekeeping: true })).reply;
}

export async function takesPlainBet(
  casino: Casino,
  play: Play,
  balance: Amount,
): Promise<boolean | undefined> {
  const stake = plainStake(play.player.currency);
  if (stake > balance || scaleOf(play.player.currency) !== 2) return undefined;
  const round = { roundId: freshId() };
  const { verdict } = await sendMoney(casino, play, 'bet', stake, round);
  if (verdict === 'accepted') await sendMoney(casino, play, 'win', stake, round);
  return verdict !== 'refused';
}
