import { randomUUID } from 'node:crypto';
import { amountOf, formatAmount, type Amount } from '../../core/money/amount.js';
import type { Sandbox } from '../../core/sandbox/sandbox.js';
import { refuseIfInScenario } from '../control/action-handlers.js';
import { HttpError } from '../http-error.js';
import { actAs, GameCaller } from './game-caller.js';
import { demoWallet } from './demo-wallet.js';
import { drawLine } from './draw-line.js';
import { findGame } from './find-game.js';
import type { Pass, Schemas } from './passes.js';
import { promotionsIn, type Promotion } from './promotions.js';
import { readStake } from './stakes.js';

export const BONUS_PRICE_IN_STAKES = 20n;
const BONUS_SPINS = 5;
const BONUS_MULTIPLIER = 4n;

interface SlotContext {
  caller: GameCaller;
  stake: Amount;
  force: Schemas['SlotMove']['force'];
  money: (amount: Amount) => string;
}

/** The service decides every outcome and amount: the page only chooses a move and a stake. */
export async function playSlot(
  sandbox: Sandbox,
  pass: Pass,
  { move, stake, force }: Schemas['SlotMove'],
): Promise<Schemas['SlotResult']> {
  const { provider, player, currency } = pass.game;
  if (player) await refuseIfInScenario(sandbox, player.id);
  const act = player
    ? actAs(sandbox, provider, { ...player, currency })
    : demoWallet(sandbox, pass);
  const caller = new GameCaller(sandbox, act);
  const money = (amount: Amount) => formatAmount(amount, currency);
  const context = { caller, stake: readStake(stake, currency), force, money };
  const promotions = () => sandbox.root.transact((tx) => promotionsIn(tx, pass.game));

  let spins: Schemas['Spin'][] = [];
  if (move === 'spin') spins = await playRound(context, context.stake, 0);
  else if (move === 'buy-bonus') {
    if (!(await findGame(sandbox, pass.game)).hasBonusBuy) {
      throw new HttpError(409, 'This game has no bonus buy.');
    }
    spins = await playRound(context, context.stake * BONUS_PRICE_IN_STAKES, BONUS_SPINS);
  } else if (move !== 'refresh') {
    const promotion = (await promotions()).find((one) => one.move === move);
    if (!promotion) throw new HttpError(409, 'There is none left to play in this game.');
    spins = await playPromotion(context, promotion);
  }

  const last = caller.calls.at(-1);
  // The reply to a duplicate may rightly repeat an earlier balance.
  const isCurrent = last?.outcome === 'accepted' && force !== 'duplicate';
  const balance =
    (isCurrent ? last.balance : undefined) ?? (await caller.call('Balance', 'balance')).balance;
  const held = await promotions();
  const left = (kind: Promotion['move']) =>
    held.reduce((sum, one) => sum + (one.move === kind ? one.left : 0), 0);
  const won = money(spins.reduce((sum, { win }) => sum + amountOf(win), 0n));
  const { calls } = caller;
  return { calls, spins, won, balance, freeSpins: left('free-spin'), vouchers: left('voucher') };
}

function draw({ force, money }: SlotContext, stake: Amount): Schemas['Spin'] {
  const { multiple, ...shown } = drawLine(force && force !== 'loss');
  return { ...shown, win: money(stake * multiple) };
}

/** One paid bet, and then its win or, for a bonus, zero bets with a win each. */
async function playRound(context: SlotContext, price: Amount, bonusSpins: number) {
  const { caller, force, money } = context;
  const round = randomUUID();
  const send = async (label: string, action: string, params: object) => {
    const sent = await caller.call(label, action, { ...params, round });
    if (sent.accepted && force === 'duplicate') {
      await caller.call(`${label} again`, 'resend', { of: sent.id });
    }
    return sent;
  };

  const bet = await send(bonusSpins > 0 ? 'Bonus buy' : 'Bet', 'bet', { amount: money(price) });
  if (!bet.accepted) return [];
  if (force === 'refund') {
    // A demo has no transaction to name.
    await caller.call('Refund', 'refund', bet.id ? { of: bet.id } : { amount: money(price) });
    return [];
  }
  const spins = [];
  for (let left = Math.max(bonusSpins, 1); left > 0; left--) {
    if (bonusSpins > 0 && !(await send('Bet', 'bet', { amount: money(0n) })).accepted) break;
    const spin = draw(context, context.stake * (bonusSpins > 0 ? BONUS_MULTIPLIER : 1n));
    spins.push(spin);
    if (!(await send('Win', 'win', { amount: spin.win, final: left === 1 })).accepted) break;
  }
  return spins;
}

async function playPromotion(context: SlotContext, { move, id, worth }: Promotion) {
  const { caller, force, stake } = context;
  if (force === 'refund') throw new HttpError(409, 'Only a paid bet can be refunded.');
  const spin = draw(context, worth === undefined ? stake : amountOf(worth));
  const [label, action] =
    move === 'voucher' ? ['Voucher', 'use-voucher'] : ['Free spin', 'free-spin'];
  const played = await caller.call(label, action, { of: id, win: spin.win });
  if (!played.accepted) return [];
  if (force === 'duplicate') await caller.call(`${label} again`, 'resend', { of: played.id });
  // A voucher's cap may have cut the win.
  return [{ ...spin, win: played.amount ?? spin.win }];
}
