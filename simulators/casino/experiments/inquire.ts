import { amountOf, freePlay, type Scope } from '../../../src/core/index.js';
import type { CasinoCall, CasinoReply, Reason } from '../call.js';
import { examineStake } from '../cashier/stake-limit.js';
import type { Casino } from '../dialect.js';
import { explainRefusal } from './explain-refusal.js';
import type { Explanation } from './explanation.js';
import { traitsOf } from './traits.js';
import { findWinCeiling, separatorFault } from './win-ceiling.js';

const MAY_MEAN_A_LIMIT: Reason[] = [
  'amount',
  'not-allowed',
  'funds',
  'request',
  'error',
  'unstated',
];

/** Finds out why the wallet turned a call down: for one of its traits, or for a limit of its own. */
export async function inquire(
  casino: Casino,
  scope: Scope,
  call: CasinoCall,
  { verdict, reason = 'error' }: CasinoReply,
  mayPlay: boolean,
): Promise<Explanation | 'limit' | undefined> {
  const play = freePlay(scope, { ...call.player, sessionId: call.sessionId });
  // An error on a plain call is blamed as such, and has no trait to look into.
  const isWorthTrials =
    mayPlay && (verdict === 'refused' || traitsOf(call).some((trait) => !trait.needsRecipe));
  const explanation = isWorthTrials ? await explainRefusal(casino, play, call) : undefined;
  if (call.action !== 'bet' && call.action !== 'win') return explanation;
  const amount = amountOf(call.amount);
  if (amount === 0n || explanation?.culprits.length) return explanation;

  const mayMeanALimit = verdict === 'refused' && MAY_MEAN_A_LIMIT.includes(reason);
  const plain = { ...call, extra: undefined, omit: undefined };
  if (call.action === 'bet') {
    const found = mayMeanALimit ? await examineStake(casino, play, amount) : undefined;
    if (found !== 'separator') return found ?? explanation;
    return { culprits: [{ call: plain, ...separatorFault }], complete: true };
  }
  const ceiling = mayPlay ? await findWinCeiling(casino, play, amount) : undefined;
  if (ceiling?.fault) return { culprits: [{ call: plain, ...ceiling.fault }], complete: true };
  return ceiling && mayMeanALimit ? 'limit' : explanation;
}
