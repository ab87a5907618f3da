import { amountOf, formatAmount, subunitOf, type Amount } from '../../core/money/amount.js';
import { USUAL_FUNDS, type PlannedPlayer } from '../explore/plan.js';
import { MAIN_PLAYER } from '../scenario/scenario.js';
import type { LoggedCall } from './call-collector.js';

type BalanceKind = 'cash' | 'bonus';

export interface TestPlayer {
  name: string;
  playerId: string;
  /** Absent if none of its calls names one. */
  currency?: string;
  sessions: Set<string | undefined>;
}

/** Gives each call a test player: one for each real player and currency. */
export function assignPlayers(calls: LoggedCall[]): Map<LoggedCall, TestPlayer> {
  const players: TestPlayer[] = [];
  const assigned = new Map<LoggedCall, TestPlayer>();
  // A call that was refused may have named the wrong currency, so the others decide.
  const isRefused = ({ call }: LoggedCall) => Number(call.outcome === 'not-accepted');
  for (const logged of calls.toSorted((left, right) => isRefused(left) - isRefused(right))) {
    const { playerId, call } = logged;
    const { currency, sessionId } = call;
    const own = players.filter((one) => one.playerId === playerId);
    // A session has one currency, so a call that names another within it is a wrong call.
    let player =
      own.find((one) => (one.currency ?? currency) === (currency ?? one.currency)) ??
      own.find(({ sessions }) => sessionId !== undefined && sessions.has(sessionId));
    if (!player) {
      const name = players.length === 0 ? MAIN_PLAYER : `player-${players.length + 1}`;
      players.push((player = { name, playerId, sessions: new Set() }));
    }
    player.currency ??= currency;
    player.sessions.add(sessionId);
    assigned.set(logged, player);
  }
  return assigned;
}

/** What a player starts with: what the replies show or, without them, enough for the stakes. */
export function openingFunds(turns: LoggedCall[][], currency = 'EUR'): PlannedPlayer {
  const changes = appliedChanges(turns.flat());
  const lacksFunds = turns.flat().some(({ call }) => call.outcome === 'lacks-funds');
  const [cash = '', bonus = ''] = (['cash', 'bonus'] as const).map((balanceKind) => {
    const changeOf = (logged: LoggedCall) => changes.get(logged)?.[balanceKind] ?? 0n;
    const usual = amountOf(USUAL_FUNDS[balanceKind]);
    const isStaked = turns.flat().some(({ call }) => (call.change?.[balanceKind] ?? 0n) < 0n);
    if (balanceKind === 'bonus' && !isStaked) return USUAL_FUNDS.bonus;
    const shown = shownOpening(turns, balanceKind, changeOf);
    // Calls that overlapped may have overdrawn the balance, which is then what has to be replayed.
    const needed = neededFor(turns, changeOf, shown === undefined && !lacksFunds);
    const least = shown ?? (lacksFunds ? 0n : usual);
    const funds = least > needed ? least : needed;
    return funds === usual
      ? USUAL_FUNDS[balanceKind]
      : formatAmount(funds - (funds % subunitOf(currency)), currency);
  });
  return { currency, cash, bonus, exact: lacksFunds };
}

/** The changes that a correct wallet would have made: once for each id, and none for a refusal. */
function appliedChanges(calls: LoggedCall[]) {
  const applied = new Set<string | undefined>();
  const changes = new Map<LoggedCall, Partial<Record<BalanceKind, Amount>> | undefined>();
  for (const logged of calls) {
    const { id, alias, parents = [], outcome = 'accepted', change } = logged.call;
    if (outcome !== 'accepted' || logged.journal?.forgery || applied.has(id)) continue;
    if (id !== undefined) applied.add(id).add(alias ?? id);
    if (parents.every((parent) => applied.has(parent.id))) changes.set(logged, change);
  }
  return changes;
}

function shownOpening(
  turns: LoggedCall[][],
  balanceKind: BalanceKind,
  changeOf: (call: LoggedCall) => Amount,
) {
  let moved = 0n;
  for (const turn of turns) {
    const before = moved;
    for (const logged of turn) moved += changeOf(logged);
    const replies = turn.flatMap((logged) => {
      const { balance } = logged.call;
      const isShown = balanceKind === 'cash' && balance !== undefined;
      return isShown ? [{ balance, earlier: balance - changeOf(logged) }] : [];
    });
    const audited = turn.findLast(({ journal }) => journal?.balances)?.journal?.balances?.[
      balanceKind
    ];
    if (audited !== undefined && (turn.length === 1 || replies.length === 0)) {
      return audited - moved;
    }
    // Of calls that overlapped, the first is the one that began from no other's balance.
    const first = replies.find((one) =>
      replies.every(({ balance, earlier }) => balance === earlier || balance !== one.earlier),
    );
    const reply = first ?? replies[0];
    if (reply) return reply.earlier - before;
  }
  return undefined;
}

function neededFor(
  turns: LoggedCall[][],
  changeOf: (call: LoggedCall) => Amount,
  coversOverlap: boolean,
): Amount {
  let moved = 0n;
  let needed = 0n;
  for (const turn of turns) {
    if (turn.length > 1 && !coversOverlap && turn.some(({ call }) => call.balance !== undefined)) {
      break;
    }
    for (const logged of turn) {
      if ((logged.call.balance ?? 0n) < 0n) return needed;
      moved += changeOf(logged);
      const isStake = (logged.call.parents ?? []).length === 0 && changeOf(logged) < 0n;
      if (isStake && -moved > needed) needed = -moved;
    }
  }
  return needed;
}
