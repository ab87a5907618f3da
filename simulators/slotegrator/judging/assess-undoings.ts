import {
  amountOf,
  describeMove,
  inCash,
  type Amount,
  type Assessment,
  type Check,
  type Outcome,
  type Rule,
} from '../../../src/core/index.js';
import { mustAccept } from '../../casino/judging/acceptance.js';
import { assessFirst } from '../../casino/judging/assess-first.js';
import { mustSettle } from '../../casino/judging/assess-play.js';
import { entryOf, keys, moving, noted, roundOf, situationOf } from '../../casino/judging/case.js';
import type { Case } from '../../casino/judging/case.js';
import { rules } from '../rules.js';
import { familyKey, type Undoing } from './family.js';

// More than the auditor keeps, so that it knows when legal sums were left untried.
const MOST_TOLERABLE = 600;
const MOST_WRONG = 16;

/** One reading of each undoing. `strayed` are those not read as expected. */
interface Combination {
  cash: Amount;
  broken: Rule[];
  strayed: Undoing[];
}

/** Judges a refund or rollback, from what it may do to each family. */
export function assessUndoings(one: Case, undoings: Undoing[]): Assessment {
  const { call, reply, funds } = one;
  const cash = undoings.reduce((sum, { readings }) => sum + readings[0].cash, 0n);
  const spent = -cash > (funds?.lowest.cash ?? 0n) && cash < 0n;
  const moneyRule = spent ? rules.clawbackBooked : rules.reversalApplied;
  const writes = notesAfter(one, undoings);
  const decision = decisionOn(one, undoings);
  const assessment = assessFirst(one, { cash, moneyRule, writes, decision });
  if (reply.verdict === 'refused') return assessment;

  const others = combine(undoings).filter(({ strayed }) => strayed.length > 0);
  const outcomes = others.map(({ cash: moved, broken, strayed }): Outcome => {
    const did = describeMove(inCash(moved), call.player.currency, 'past');
    const due = describeMove(inCash(cash), call.player.currency, 'base');
    const problem = `${situationOf(one)}, which should ${due}, but the wallet ${did}.`;
    return moving(moved, {
      checks: [...new Set(broken)].map((rule) => ({ rule, problem })),
      writes: {
        ...noted(one, 'applied'),
        ...writes,
        ...Object.fromEntries(
          strayed.map(({ rootId, after }) => [familyKey(rootId), { ...after, inDoubt: true }]),
        ),
      },
    });
  });
  const upheld = undoings.flatMap(({ readings }) => readings.flatMap(({ breaks }) => breaks ?? []));
  const kept = assessment.outcomes.map((outcome) => ({
    ...outcome,
    checks: [
      ...(outcome.checks ?? []),
      ...undoings.flatMap(({ checks = [] }) => checks),
      ...(funds ? upheld.map((rule) => ({ rule })) : []),
    ],
  })) as Assessment['outcomes'];
  // A wallet may answer a second reversal with its reply to the first, old balance and all.
  const isSecond = undoings.every(({ rootId }) => one.book(familyKey(rootId))) && cash === 0n;
  return {
    ...assessment,
    outcomes: [...kept, ...outcomes],
    reported: isSecond ? undefined : assessment.reported,
  };
}

function decisionOn(one: Case, undoings: Undoing[]): Check[] {
  const { call, funds } = one;
  // A wallet that undoes entry by entry may meet a debit before the credits that would cover it.
  const debits = (call.listed ?? []).filter(({ action }) => action !== 'bet');
  const taken = debits.reduce((sum, { amount }) => sum + amountOf(amount), 0n);
  if (call.astray === 'player' || (taken > 0n && taken > (funds?.lowest.cash ?? 0n))) return [];

  const demands = undoings.flatMap(({ acceptance }) => (acceptance ? [acceptance] : []));
  const demand = demands.find(([rule]) => rule === rules.idleReversalAccepted) ?? demands[0];
  if (!demand || demands.length < undoings.length) return [];
  return one.blocked || one.expired ? mustSettle(one) : mustAccept(one, ...demand);
}

function notesAfter(one: Case, undoings: Undoing[]): Record<string, unknown> {
  const notes: Record<string, unknown> = {};
  // A wallet may close a round on a reversal, so what follows in it is not held to be accepted.
  const close = (id: string) => (notes[keys.round(id)] = { ...roundOf(one, id), closed: true });
  close(one.call.roundId);
  for (const { rootId, readings, after } of undoings) {
    const isOpen = readings.slice(1).some(({ breaks }) => !breaks);
    notes[familyKey(rootId)] = isOpen ? { ...after, inDoubt: true } : after;
    const root = entryOf(one, rootId);
    if (root?.roundId !== undefined) close(root.roundId);
    if (root?.state !== 'applied') {
      notes[keys.transaction(rootId)] = { amount: 0n, ...root, state: 'cancelled' };
    }
  }
  return notes;
}

/** The mildest combination of readings that gives each sum. */
function combine(undoings: Undoing[]): Combination[] {
  const isWrong = ({ broken }: Combination) => broken.some(({ level }) => level === 'must');
  let combinations: Combination[] = [{ cash: 0n, broken: [], strayed: [] }];
  for (const undoing of undoings) {
    const longer = undoing.readings.flatMap(({ cash, breaks }, index) =>
      combinations.map((before) => ({
        cash: before.cash + cash,
        broken: breaks ? [...before.broken, breaks] : before.broken,
        strayed: index > 0 ? [...before.strayed, undoing] : before.strayed,
      })),
    );
    longer.sort(
      (left, right) =>
        Number(isWrong(left)) - Number(isWrong(right)) || left.broken.length - right.broken.length,
    );
    const bySum = new Map<Amount, Combination>();
    for (const each of longer) if (!bySum.has(each.cash)) bySum.set(each.cash, each);
    const distinct = [...bySum.values()];
    combinations = [
      ...distinct.filter((each) => !isWrong(each)).slice(0, MOST_TOLERABLE),
      // A wallet with a bug tends to have it for every entry, so the worst are the likeliest.
      ...distinct.filter(isWrong).slice(-MOST_WRONG),
    ];
  }
  return combinations;
}
