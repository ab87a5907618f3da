import {
  amountOf,
  formatAmount,
  limitOf,
  scaleOf,
  subunitOf,
  type Amount,
  type Play,
} from '../../../src/core/index.js';
import { freshId, type MoneyAction } from '../call.js';
import type { Casino } from '../dialect.js';
import { sendMoney, type Link } from './calls.js';
import { readBalance } from './read-balance.js';

/** In subunits: the steps in which an operator may take stakes, finest first. */
const STEPS = [5n, 10n, 20n, 25n, 50n, 100n];

const THOUSAND = amountOf('1000');

type Answer = 'limit' | 'separator' | undefined;

/**
 * Slotegrator has no code for a stake limit, and SoftBet none for a minimum, so a limit and a bug may
 * get the same reply. But a limit looks at the amount alone. It refuses the plainest bet of that
 * amount, and those further out, however high the balance is; and it takes some ordinary stake.
 * Control bets test just that. A wallet may also take stakes in steps, and refuse all between them.
 */
export async function examineStake(casino: Casino, play: Play, refused: Amount): Promise<Answer> {
  // Refused bets tend to come in bursts, and one answer serves them all.
  const { scope, player } = play;
  const question = `stake of ${String(refused)} by ${player.id} in ${scope.id}`;
  const answer = await scope.learned.answerTo(question, () => examine(casino, play, refused));
  return answer === 'no limit' ? undefined : answer;
}

async function examine(casino: Casino, play: Play, refused: Amount): Promise<Answer | 'no limit'> {
  if (!(await playControls(casino, play, refused))) return 'no limit';
  const setsInAtThousand =
    refused >= THOUSAND &&
    !(await takesStake(casino, play, THOUSAND)) &&
    (await takesStake(casino, play, THOUSAND - subunitOf(play.player.currency)));
  return setsInAtThousand ? 'separator' : 'limit';
}

async function playControls(casino: Casino, play: Play, refused: Amount): Promise<boolean> {
  const unit = subunitOf(play.player.currency);
  const stake = refused - (refused % unit);
  const takes = async (amount: Amount) => amount > 0n && takesStake(casino, play, amount);
  if (await takes(stake)) return false;

  const taken = await findTaken(
    play.player.currency,
    async (amount) => amount !== stake && takes(amount),
  );
  if (!taken) return false;
  const { ordinary, step } = taken;
  if (stake % step !== 0n) return true;
  const beyond = ordinary < stake ? [stake + step] : [stake - step, step];
  for (const amount of new Set(beyond)) if (await takes(amount)) return false;
  return true;
}

/** An ordinary stake that the wallet takes, and the finest step in which it takes them. */
async function findTaken(currency: string, takes: (stake: Amount) => Promise<boolean>) {
  const unit = subunitOf(currency);
  for (const ordinary of ordinaryStakes(unit)) {
    if (await takes(ordinary)) return { ordinary, step: unit };
  }
  // Beyond two decimals, steps cannot be told from a wallet that knows too few of them.
  if (scaleOf(currency) > 2) return undefined;
  for (const round of [200n * unit, 1000n * unit]) {
    if (!(await takes(round))) continue;
    for (const step of STEPS.map((subunits) => subunits * unit)) {
      // Whole euros alone are what a wallet takes that keeps no cents.
      if (step === amountOf('1')) break;
      if (await takes(round + step)) return { ordinary: round, step };
    }
  }
  return undefined;
}

/** Each uses the currency's last decimal, or a wallet that knows too few would seem to have a minimum. */
function ordinaryStakes(unit: Amount): Amount[] {
  const fractions = [4n, 5n, 6n, 7n, 8n]
    .map((power) => 10n ** power * unit)
    .filter((amount) => amount <= amountOf('1'));
  return [100n * unit, 10n * unit, 1000n * unit, ...fractions].map((amount) => amount + unit);
}

/** Bets with more than enough to cover it, and leaves the balance as it was. */
async function takesStake(casino: Casino, play: Play, stake: Amount): Promise<boolean> {
  const balance = play.scope.halted ? undefined : await readBalance(casino, play, 0n);
  if (balance === undefined) return false;
  const { currency } = play.player;
  const isAccepted = async (action: MoneyAction, amount: Amount, link: Link) => {
    const label = `a ${action} that looks for a stake limit`;
    const { verdict } = await sendMoney(casino, play, action, amount, { ...link, label });
    return verdict === 'accepted';
  };

  const loan = stake + subunitOf(currency) - balance;
  const lent = { roundId: freshId(), transactionId: freshId() };
  const mayBorrow = loan <= (limitOf(play.scope.sandbox.settings, 'win', currency) ?? loan);
  const borrowed = loan > 0n && mayBorrow && (await isAccepted('win', loan, lent));
  const round = { roundId: freshId() };
  const taken = await isAccepted('bet', stake, round);
  if (taken) {
    play.scope.accountOf(play.player.id, currency).countStake(stake);
    await isAccepted('win', stake, round);
  }
  if (borrowed) {
    const amount = formatAmount(loan, currency);
    const listed = [{ action: 'win' as const, transactionId: lent.transactionId, amount }];
    await isAccepted('rollback', loan, {
      roundId: lent.roundId,
      parentId: lent.transactionId,
      listed,
    });
  }
  return taken;
}
