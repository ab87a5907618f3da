import { send, type Sent } from '../../src/core/delivery/send.js';
import { formatAmount, formatMoney, type Amount } from '../../src/core/money/amount.js';
import type { Play } from '../../src/core/provider/play.js';
import type { Diagnosis } from '../../src/core/provider/provider.js';
import { isBroken } from '../../src/core/rules/rule.js';
import { freshId, type CasinoReply, type MoneyAction, type MoneyCall } from './call.js';
import type { Casino } from './dialect.js';
import { seatOf } from './sessions.js';

const SET_UP_WRONGLY: Partial<Record<string, string>> = {
  player: 'does not know the player. Check the ids under `players`',
  session:
    'does not know the game session. Give the player a `sessionId`, add the launch hook, or use --wait-for-launch',
};

const UNSTATED_MISTAKE =
  'Check that both sides have the same key, and that the wallet knows the player, the currency and the game session. If it knows only its own sessions, give the player a `sessionId`, add the launch hook, or use --wait-for-launch';

/** What a refused balance call says about the set-up, worded to follow "The wallet ". */
function mistakeIn({ reason, code = '', description = '' }: CasinoReply): string | undefined {
  if (reason !== 'unstated') return SET_UP_WRONGLY[reason ?? ''];
  return `refused a balance call with ${code}: ${JSON.stringify(description)}. ${UNSTATED_MISTAKE}`;
}

export async function addressOf(casino: Casino, play: Play) {
  const { session } = await play.scope.transact((tx) => seatOf(casino, tx, play));
  const { id, currency } = play.player;
  return { player: { id, currency }, sessionId: session.id, gameUuid: session.gameUuid };
}

async function askBalance(casino: Casino, play: Play): Promise<Sent<CasinoReply>> {
  const call = {
    action: 'balance',
    label: 'the balance call',
    ...(await addressOf(casino, play)),
  } as const;
  return send(play.scope, casino.channel, call, { housekeeping: true });
}

export type Link = Pick<MoneyCall, 'roundId'> &
  Partial<Pick<MoneyCall, 'transactionId' | 'parentId' | 'listed' | 'label'>>;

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

export async function readBalance(
  casino: Casino,
  play: Play,
  lastKnown?: Amount,
): Promise<Amount | undefined> {
  const { scope, player } = play;
  const { reply } = await askBalance(casino, play);
  if (reply.verdict === 'accepted' && reply.balance !== undefined) return reply.balance;

  // A wallet that has given this balance before is set up well enough.
  const mistake =
    reply.reason === 'unstated' && lastKnown !== undefined ? undefined : mistakeIn(reply);
  if (mistake) scope.halt('skip', `The wallet ${mistake}.`);
  else if (reply.reason === 'currency') {
    scope.halt('skip', `The wallet does not offer ${player.currency}.`);
  } else {
    const problem = `The balance call was refused with ${reply.code ?? 'an error'}.`;
    const checks = [{ rule: casino.rules.balanceAnswered, problem }];
    if (reply.verdict === 'refused') {
      await scope.note({ provider: casino.name, label: 'the balance call', checks });
    }
    scope.halt('fault', 'The balance could not be read.');
  }
  return undefined;
}

export async function ping(casino: Casino, play: Play): Promise<Diagnosis> {
  const { reply, exchange, checks } = await askBalance(casino, play);
  if (!exchange.response) return { state: 'unreachable', message: exchange.failure?.message ?? '' };
  const mistake = mistakeIn(reply);
  if (mistake) return { state: 'misconfigured', message: `the wallet ${mistake}` };
  const problem = checks.find(isBroken)?.problem;
  if (reply.balance === undefined || problem !== undefined) {
    const refusal = `the balance call was refused with ${reply.code ?? 'an error'}. Do both sides have the same secret?`;
    return { state: 'faulty', message: problem ?? refusal };
  }
  const balance = formatMoney(reply.balance, play.player.currency);
  return {
    state: 'ok',
    message: `a signed balance call gave ${balance} in ${Math.round(exchange.durationMs)} ms`,
  };
}
