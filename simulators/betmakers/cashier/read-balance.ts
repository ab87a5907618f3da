import { SkipScenario, type Amount, type Play, type Sandbox } from '../../../src/core/index.js';
import { CENT, whyNotInCents } from '../call.js';
import { channel } from '../channel.js';
import { CashierClient } from './calls.js';
import { measure, ProbeFailure, stakeLimitOf } from './measure.js';
import { ProbeBudget } from './probe-budget.js';
import { hasHints, hintsOf } from './balance-hints.js';

const OUT_OF_REACH =
  "The balance is out of a reserve's reach, so it cannot be probed. Add the test hooks, or use an account with less than 99 times the stake limit.";

const ASTRAY = 'Balances go astray too often to be probed. Fix that first, or add the test hooks.';

// Finding that out takes hundreds of calls, which the next scenario need not repeat.
const playersOutOfReach = new WeakMap<Sandbox, Set<string>>();

/** BetMakers' replies carry no balance, so it is found by reserving. */
export async function readBalance(
  play: Play,
  lastKnown: Amount | undefined,
): Promise<Amount | undefined> {
  const { scope } = play;
  try {
    return await probe(play, lastKnown);
  } catch (error) {
    if (error instanceof SkipScenario) scope.halt('skip', error.message);
    else if (error instanceof ProbeFailure) {
      await scope.note({ provider: 'betmakers', label: 'a probe', checks: error.checks });
      scope.halt('fault', error.message);
    } else throw error;
    return undefined;
  }
}

async function probe(play: Play, lastKnown: Amount | undefined): Promise<Amount> {
  const misfit = whyNotInCents(play.player.currency);
  if (misfit) throw new SkipScenario(misfit);
  const outOfReach = playersOutOfReach.get(play.scope.sandbox) ?? new Set<string>();
  if (outOfReach.has(play.player.id)) throw new SkipScenario(OUT_OF_REACH);
  const client = new CashierClient(channel, play, 'probes the balance');
  const account = play.scope.accountOf(play.player.id, play.player.currency);
  const budget = ProbeBudget.of(play.scope);
  // A scenario that has begun is still read, so that its balance can be put back.
  if (budget.isSpent && !hasHints(account)) throw new SkipScenario(ASTRAY);
  const hints = hintsOf(play);
  const expected = (lastKnown ?? 0n) + hints.drift;
  const { latest } = hints;
  // The call may have been ignored, applied though it was a repeat or got no reply, or lost a cent.
  const others = latest === undefined ? [] : [expected + latest, expected + CENT, expected - CENT];
  const guesses = [expected, lastKnown ?? expected, ...others];
  hints.drift = 0n;
  hints.latest = undefined;

  /** Measures with the balance moved into reach, and moves it back. */
  const measureShifted = async (by: Amount) => {
    const betId = hints.richest?.betId;
    if (betId === undefined || !(await client.shift(by, betId))) return undefined;
    let shifted;
    try {
      shifted = await measure(
        client,
        guesses.map((guess) => guess + by),
      );
    } finally {
      // If this is refused, the money has moved after all.
      if (!(await client.shift(-by, betId))) shifted = undefined;
    }
    return shifted === undefined ? undefined : shifted - by;
  };

  let balance = await measure(client, guesses);
  if (balance === undefined) {
    balance = await measureShifted((stakeLimitOf(play) ?? 0n) - expected);
  } else if (balance === 0n && hints.debited > 0n) {
    // No reserve tells a debt from an empty account.
    balance = await measureShifted(hints.debited);
  } else if (balance === 0n && expected < 0n) balance = (await measureShifted(-expected)) ?? 0n;
  if (balance === undefined) {
    if (lastKnown === undefined) {
      playersOutOfReach.set(play.scope.sandbox, outOfReach.add(play.player.id));
    }
    throw new SkipScenario(OUT_OF_REACH);
  }
  // An empty account looks like one that may not bet at all, and must not be topped up blindly.
  if (balance === 0n && lastKnown === undefined) {
    throw new SkipScenario(
      `The wallet refuses every reserve for ${play.player.id}. Check the credentials, and the player's id, token and funds.`,
    );
  }
  // A blind search takes some thirty calls, so a wallet that needs one each time is not played on.
  const isSurprise = lastKnown !== undefined && !guesses.includes(balance);
  // The same fault also spoils the calls that set a balance, which no finding marks.
  budget.spend(client.callsMade, isSurprise && (account.diverged || budget.hasSearched));
  if (isSurprise && account.diverged && latest !== undefined) play.scope.halt('skip', ASTRAY);
  return balance;
}
