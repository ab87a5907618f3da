import { ACCOUNT_BROKEN, type Amount, type Play } from '../../../src/core/index.js';
import type { CasinoReply } from '../call.js';
import type { Casino } from '../dialect.js';
import { askBalance } from './calls.js';

const SET_UP_WRONGLY: Partial<Record<string, string>> = {
  player: 'does not know the player. Check the ids under `players`',
  session:
    'does not know the game session. Give the player a `sessionId`, add the launch hook, or use --wait-for-launch',
};

export const UNSTATED_MISTAKE =
  'Check that both sides have the same key, and that the wallet knows the player, the currency and the game session. If it knows only its own sessions, give the player a `sessionId`, add the launch hook, or use --wait-for-launch';

const accountBroken = {
  kind: ACCOUNT_BROKEN,
  title: 'An account stops working',
  advice:
    "The wallet gave this player's balance before these calls. Look at what they stored: an amount that is no number can leave NULL or NaN behind. Check each field before anything is written.",
};

/** What a refused balance call says about the set-up, worded to follow "The wallet ". */
export function mistakeIn({
  reason,
  code = '',
  description = '',
}: CasinoReply): string | undefined {
  if (reason !== 'unstated') return SET_UP_WRONGLY[reason ?? ''];
  return `refused a balance call with ${code}: ${JSON.stringify(description)}. ${UNSTATED_MISTAKE}`;
}

const casinosGivingBalances = () => new Set<string>();

export async function readBalance(
  casino: Casino,
  play: Play,
  lastKnown?: Amount,
): Promise<Amount | undefined> {
  const { scope, player } = play;
  const { reply } = await askBalance(casino, play);
  const working = scope.learned.about(casinosGivingBalances);
  if (reply.verdict === 'accepted' && reply.balance !== undefined) {
    working.add(casino.name);
    return reply.balance;
  }

  const hasWorked = lastKnown !== undefined && reply.reason !== 'session';
  // With no reason stated, only a player whom the wallet refuses among others is a matter of set-up.
  const mayBeSetUp = !hasWorked && (reply.reason !== 'unstated' || working.has(casino.name));
  const mistake = mayBeSetUp ? mistakeIn(reply) : undefined;
  if (mistake) scope.halt('skip', `The wallet ${mistake}.`);
  else if (reply.reason === 'currency' && !hasWorked) {
    scope.halt('skip', `The wallet does not offer ${player.currency}.`);
  } else {
    const words = reply.description === undefined ? '' : `: ${JSON.stringify(reply.description)}`;
    const problem = `The balance call was refused with ${reply.code ?? 'an error'}${words}.`;
    const checks = [
      { rule: casino.rules.balanceAnswered, problem, ...(hasWorked && accountBroken) },
    ];
    if (reply.verdict === 'refused') {
      await scope.note({
        provider: casino.name,
        label: 'the balance call',
        playerId: player.id,
        checks,
      });
    }
    scope.halt('fault', 'The balance could not be read.');
  }
  return undefined;
}
