import { betmakers } from '../../../simulators/betmakers/index.js';
import { bets, type Bet } from '../../../simulators/betmakers/state.js';
import { InputError } from '../../core/errors.js';
import { formatAmount } from '../../core/money/amount.js';
import type { Sandbox } from '../../core/sandbox/sandbox.js';
import { HookFailure } from '../../runner/players/hooks-client.js';
import { playerFor } from '../../runner/players/player-for.js';
import { hooksOf, refuseIfInScenario } from '../control/action-handlers.js';
import { HttpError } from '../http-error.js';
import { actAs, GameCaller } from './game-caller.js';
import { gameEnded, type Pass, type Schemas } from './passes.js';
import { readStake } from './stakes.js';

const MOST_BETS_SHOWN = 20;

export const selections: Schemas['Selection'][] = [
  { id: 'r1', kind: 'racing', event: 'Harbour Park, race 4', name: 'Idempotent', odds: '2.50' },
  { id: 'r2', kind: 'racing', event: 'Harbour Park, race 4', name: 'Late Reply', odds: '4.20' },
  { id: 'r3', kind: 'racing', event: 'Harbour Park, race 4', name: 'Off by One', odds: '9.00' },
  { id: 'm1', kind: 'sport', event: 'Rovers v United', name: 'Rovers', odds: '1.85' },
  { id: 'm2', kind: 'sport', event: 'Rovers v United', name: 'Draw', odds: '3.40' },
  { id: 'm3', kind: 'sport', event: 'Rovers v United', name: 'United', odds: '4.00' },
];

const betMoves = {
  win: { label: 'Settle as won', action: 'settle', params: { result: 'won' } },
  lose: { label: 'Settle as lost', action: 'settle', params: { result: 'lost' } },
  'cash-out': { label: 'Cash out', action: 'cash-out', params: {} },
  refund: { label: 'Refund', action: 'refund', params: {} },
  duplicate: { label: 'Last call again', action: 'resend', params: {} },
};

export async function playSlip(
  sandbox: Sandbox,
  { game: { player: holder, currency } }: Pass,
  { move, stake, selections: chosen = [], betId }: Schemas['SlipMove'],
): Promise<Schemas['SlipResult']> {
  if (!holder) throw gameEnded();
  const player = playerFor(sandbox, betmakers, { ...holder, currency });
  await refuseIfInScenario(sandbox, player.id);
  const caller = new GameCaller(sandbox, actAs(sandbox, betmakers.name, player));
  const ownBets = async () => {
    const listing = { group: player.id, newestFirst: true, limit: MOST_BETS_SHOWN };
    const listed = await sandbox.root.transact((tx) => tx.records.list(bets, listing));
    return listed.filter((bet) => bet.player.currency === currency);
  };

  if (move === 'place') {
    const amount = formatAmount(readStake(stake, currency), currency);
    await caller.call('Place', 'place', { amount, legs: legsOf(chosen) });
  } else if (move !== 'refresh') {
    if (!(await ownBets()).some(({ id }) => id === betId)) {
      throw new HttpError(404, 'There is no such bet on this slip.');
    }
    const { label, action, params } = betMoves[move];
    await caller.call(label, action, { ...params, of: betId });
  }
  const balance = await readCash(sandbox, holder.id, currency);
  return { calls: caller.calls, bets: (await ownBets()).map(present), balance };
}

function legsOf(ids: string[]) {
  const picked = selections.filter(({ id }) => ids.includes(id));
  if (ids.length === 0 || new Set(picked.map(({ event }) => event)).size !== ids.length) {
    throw new InputError('Pick at least one selection, and no more than one in each event.');
  }
  return picked.map(({ kind, odds, event, name }) => ({ kind, odds, event: `${event}: ${name}` }));
}

function present({ id, status, stake, payout, cashedOut, legs }: Bet): Schemas['Bet'] {
  const shown = legs.map(({ eventName, odds }) => ({ event: eventName, odds }));
  return { id, status, stake, payout, cashedOut, legs: shown };
}

/** No reply to BetMakers carries a balance, so only the hooks can tell it. */
async function readCash(sandbox: Sandbox, playerId: string, currency: string) {
  if (!sandbox.settings.hooks) return undefined;
  try {
    return formatAmount((await hooksOf(sandbox).balances(playerId)).cash, currency);
  } catch (error) {
    if (error instanceof HookFailure) return undefined;
    throw error;
  }
}
