import { randomUUID } from 'node:crypto';
import type { Account, Judgement } from '../../core/audit/account.js';
import type { Claim, Outcome } from '../../core/audit/claim.js';
import type { Exchange } from '../../core/http/exchange.js';
import type { Origin } from '../../core/journal/journal-entry.js';
import { amountOf, formatAmount } from '../../core/money/amount.js';
import { NOTHING, total, type Balances } from '../../core/money/balances.js';
import type { ActionResult } from '../../core/provider/action.js';
import { generalRules } from '../../core/rules/general-rules.js';
import { playerOf, type Branch, type ScenarioContext } from '../scenario-context.js';
import { buildRequest } from './build-request.js';
import type { HttpCall, Moves } from './http-schema.js';

/** What the journal has in place of a provider's name. */
export const OPERATOR = 'operator';

type Answer = NonNullable<ActionResult['outcome']>;

interface OperatorCall {
  call: HttpCall;
  moves?: Moves;
  /** The player whose money it may move. */
  as: string;
  origin?: Origin;
}

/** Calls the operator's own API, under the audit of one player, and journals the exchange. */
export async function callOperator(
  context: ScenarioContext,
  branch: Branch,
  { call, moves, as, origin }: OperatorCall,
): Promise<{ outcome: Answer; exchange: Exchange }> {
  const { scope, scenario } = context;
  const request = buildRequest(scope.sandbox, call);
  const enrolled = playerOf(context, as);
  const { account } = enrolled;
  const label = `${request.method} ${new URL(request.url).pathname}`;
  context.hasCalledOperator = true;
  await branch.gate?.();

  const makeCall = async () => {
    const exchange = await scope.sandbox.host.http.send(request, call.timeout);
    const { response, failure, startedAtMs, durationMs } = exchange;
    const outcome = outcomeOf(exchange);
    const record = ({ checks, balances, stop }: Judgement) => {
      if (stop !== undefined) scope.halt('skip', stop);
      return scope.record({
        provider: OPERATOR,
        direction: 'outbound',
        operation: 'http',
        playerId: enrolled.at(scenario.provider).id,
        failure: failure?.message,
        balances: balances && {
          cash: formatAmount(balances.cash, account.currency),
          bonus: formatAmount(balances.bonus, account.currency),
        },
        ...{ label, origin, request, response, startedAtMs, durationMs, checks },
      });
    };
    const situation = `${label} ${response ? `was answered with HTTP ${response.status}` : 'got no reply'}`;
    const claim = moves === 'any' ? undefined : claimOf(account, moves, outcome, situation);
    return { outcome, exchange, claim, record };
  };
  const audited = () => account.audit(makeCall);
  return moves === 'any' ? whileAuditRests(context, branch, audited) : audited();
}

/** Lets `work` move any player's money. Within a `parallel`, the audit rests until that has ended. */
export async function whileAuditRests<Result>(
  context: ScenarioContext,
  branch: Branch,
  work: () => Promise<Result>,
): Promise<Result> {
  for (const { account } of context.players.values()) {
    if (account.balances) context.resting.add(account);
    account.suspend();
  }
  const result = await work();
  if (!branch.burstStakes) await resumeResting(context);
  return result;
}

export async function resumeResting({ resting, scope }: ScenarioContext): Promise<void> {
  for (const account of resting) {
    resting.delete(account);
    if (!scope.halted) await account.resume();
  }
}

function outcomeOf({ response, failure }: Exchange): Answer {
  const hundreds = failure ? 0 : Math.floor((response?.status ?? 0) / 100);
  if (hundreds === 2) return 'accepted';
  return hundreds === 4 ? 'refused' : 'failed';
}

function claimOf(
  { seesBonus }: Account,
  moves: Exclude<Moves, 'any'> | undefined,
  outcome: Answer,
  situation: string,
): Claim {
  const moved = { cash: amountOf(moves?.cash ?? '0'), bonus: amountOf(moves?.bonus ?? '0') };
  const partOf = (sign: bigint): Balances => {
    const part = (amount: bigint) =>
      outcome !== 'refused' && amount * sign > 0n ? amount * sign : 0n;
    return { cash: part(moved.cash), bonus: part(moved.bonus) };
  };
  // Like a stake, a withdrawal needs funds.
  const made: Outcome = { moved, staked: total(moved) < 0n };
  const unmade: Outcome = { moved: NOTHING };
  const outcomes = {
    accepted: [made],
    refused: [unmade],
    failed: [unmade, made],
  } satisfies Record<Answer, [Outcome, ...Outcome[]]>;
  const rule = generalRules.movesAsDeclared;
  const id = randomUUID();
  return {
    id,
    likeness: id,
    keys: [],
    mayTake: partOf(-1n),
    mayGive: partOf(1n),
    pooled: !seesBonus,
    raceRules: { addUp: rule, withinFunds: rule },
    assess: () => ({ situation, moneyRule: rule, outcomes: outcomes[outcome] }),
  };
}
