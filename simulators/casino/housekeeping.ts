import {
  formatMoney,
  isBroken,
  type Diagnosis,
  type Play,
  type Sent,
} from '../../src/core/index.js';
import { diagnoseAbsence, missingRoute } from '../common/diagnose.js';
import type { CasinoReply } from './call.js';
import { askBalance } from './cashier/calls.js';
import { mistakeIn, UNSTATED_MISTAKE } from './cashier/read-balance.js';
import type { Casino } from './dialect.js';
import { findRecipe, signableOf } from './experiments/find-recipe.js';
import { stringToSign } from './experiments/wrong-recipes.js';

const SAME_SECRET = 'Do both sides have the same secret?';

export async function ping(casino: Casino, play: Play): Promise<Diagnosis> {
  const { reply, exchange, checks } = await askBalance(casino, play);
  const absence = diagnoseAbsence(exchange);
  if (absence) return absence;
  const status = exchange.response?.status ?? 0;
  // A casino's wallet has one route, and answers even its refusals with 200.
  if ([404, 405].includes(status) && reply.reason === undefined) return missingRoute(exchange);
  const isRefused = reply.verdict === 'refused' || reply.verdict === 'unknown';
  if (isRefused) return diagnoseRefusal(casino, play, { reply, exchange, checks });
  const problem = checks.find((one) => isBroken(one) && one.rule.level === 'must')?.problem;
  if (reply.balance === undefined || problem !== undefined) {
    return { state: 'faulty', message: problem ?? 'the balance call gave no balance' };
  }
  const balance = formatMoney(reply.balance, play.player.currency);
  return {
    state: 'ok',
    message: `a signed balance call gave ${balance} in ${Math.round(exchange.durationMs)} ms`,
  };
}

async function diagnoseRefusal(
  casino: Casino,
  play: Play,
  { reply, exchange, checks }: Omit<Sent<CasinoReply>, 'heard'>,
): Promise<Diagnosis> {
  const refusal =
    checks.find(isBroken)?.problem ??
    `the balance call was refused with ${reply.code ?? 'an error'}.`;
  const recipe = await findRecipe(
    casino,
    {},
    exchange.request,
    async (channel) =>
      !play.scope.halted && (await askBalance(casino, play, channel)).reply.verdict === 'accepted',
  );
  if (recipe) {
    const { kind, title, advice } = recipe;
    return { state: 'faulty', message: `${refusal} ${advice}`, cause: { kind, title, advice } };
  }

  const mistake = mistakeIn(reply);
  if (mistake && reply.reason !== 'unstated') {
    return { state: 'misconfigured', message: `the wallet ${mistake}` };
  }
  const hint = hintFor(reply, exchange.response?.status ?? 0, play.player.currency);
  const signed = casino.signing
    ? `No usual mistake in signing explains it. Compare the string that the wallet signs with ours: ${stringToSign(signableOf(casino.signing, {}, exchange.request))}`
    : 'Compare how the two sides sign.';
  const advice = mistake
    ? `${UNSTATED_MISTAKE}. ${signed}`
    : hint === SAME_SECRET
      ? `${hint} ${signed}`
      : hint;
  return {
    state: mistake ? 'refused' : 'faulty',
    message: mistake ? `the wallet ${mistake}. ${signed}` : `${refusal} ${advice}`.trimEnd(),
    cause: advice === '' ? undefined : { advice },
  };
}

function hintFor({ verdict, reason }: CasinoReply, status: number, currency: string): string {
  if (status >= 300 && status < 400) return 'Is `walletUrl` right?';
  if (reason === 'currency') {
    return `Does the player hold ${currency}? Check \`currency\`, in the config or under \`players\`.`;
  }
  if (reason === 'locked') return 'Is the player locked?';
  if (reason === 'game') {
    return 'Does the wallet know the game? Name one of its own in `gameUuids`.';
  }
  const isRefusal = verdict === 'refused' || status === 401 || status === 403;
  return isRefusal ? SAME_SECRET : '';
}
