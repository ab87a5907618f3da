import { formatMoney } from '../../src/core/money/amount.js';
import type { Play } from '../../src/core/provider/play.js';
import type { Diagnosis } from '../../src/core/provider/provider.js';
import { isBroken } from '../../src/core/rules/rule.js';
import { diagnoseAbsence, missingRoute } from '../common/diagnose.js';
import type { CasinoReply } from './call.js';
import { askBalance } from './cashier/counter.js';
import { mistakeIn } from './cashier/read-balance.js';
import type { Casino } from './dialect.js';

export async function ping(casino: Casino, play: Play): Promise<Diagnosis> {
  const { reply, exchange, checks } = await askBalance(casino, play);
  const absence = diagnoseAbsence(exchange);
  if (absence) return absence;
  const status = exchange.response?.status ?? 0;
  // A casino's wallet has one route, and answers even its refusals with 200.
  if ([404, 405].includes(status) && reply.reason === undefined) return missingRoute(exchange);
  const mistake = mistakeIn(reply);
  if (mistake) return { state: 'misconfigured', message: `the wallet ${mistake}` };
  const problem = checks.find((one) => isBroken(one) && one.rule.level === 'must')?.problem;
  if (reply.balance === undefined || problem !== undefined) {
    const refusal = `the balance call was refused with ${reply.code ?? 'an error'}.`;
    const hint = hintFor(reply, status, play.player.currency);
    return { state: 'faulty', message: `${problem ?? refusal} ${hint}`.trimEnd() };
  }
  const balance = formatMoney(reply.balance, play.player.currency);
  return {
    state: 'ok',
    message: `a signed balance call gave ${balance} in ${Math.round(exchange.durationMs)} ms`,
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
  return isRefusal ? 'Do both sides have the same secret?' : '';
}
