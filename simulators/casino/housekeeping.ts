import { formatMoney } from '../../src/core/money/amount.js';
import type { Play } from '../../src/core/provider/play.js';
import type { Diagnosis } from '../../src/core/provider/provider.js';
import { isBroken } from '../../src/core/rules/rule.js';
import { askBalance } from './cashier/counter.js';
import { mistakeIn } from './cashier/read-balance.js';
import type { Casino } from './dialect.js';

export async function ping(casino: Casino, play: Play): Promise<Diagnosis> {
  const { reply, exchange, checks } = await askBalance(casino, play);
  if (!exchange.response) return { state: 'unreachable', message: exchange.failure?.message ?? '' };
  const mistake = mistakeIn(reply);
  if (mistake) return { state: 'misconfigured', message: `the wallet ${mistake}` };
  const problem = checks.find(isBroken)?.problem;
  if (reply.balance === undefined || problem !== undefined) {
    const refusal = `the balance call was refused with ${reply.code ?? 'an error'}. Do both sides have the same secret?`;
    return { state: 'faulty', message: problem ?? refusal };
  }
  const balance = formatMoney(reply.balance, play.player.currency);
  return {
    state: 'ok',
    message: `a signed balance call gave ${balance} in ${Math.round(exchange.durationMs)} ms`,
  };
}
