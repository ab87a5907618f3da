import { formatAmount, formatMoney, magnitude, type Amount } from '../../core/money/amount.js';
import { inCash, plus, total } from '../../core/money/balances.js';
import type { Rule } from '../../core/rules/rule.js';
import type { Scope } from '../../core/sandbox/scope.js';
import { counted } from '../../core/text.js';
import type { Findings } from './findings.js';
import type { PlayerAudit } from './load-report.js';
import type { LoadPlayer } from './load-players.js';

const MOST_SILENCES = 2;

/** Reads each player's balance, and holds it to what the calls add up to. */
export async function auditPlayers(
  scope: Scope,
  loadPlayers: LoadPlayer[],
  findings: Findings,
  hadFaults: boolean,
): Promise<PlayerAudit[]> {
  const audits = new Map<LoadPlayer, PlayerAudit>();
  const blamed = new Set<Rule>();
  let silences = 0;
  // Those at one provider come first, as they show which provider's calls are at fault.
  for (const loadPlayer of [...loadPlayers].sort(
    (left, right) => left.workloads.length - right.workloads.length,
  )) {
    const { id, currency, opening, ledger, workloads } = loadPlayer;
    const facts = { id, currency, providers: workloads.map(({ provider }) => provider.name) };
    const skip = (reason: string) =>
      audits.set(loadPlayer, { ...facts, status: 'skipped', reason });
    if (!opening) skip('Only the test hooks could show this balance.');
    else if (silences >= MOST_SILENCES) skip('The wallet has stopped answering.');
    else {
      const likely = plus(opening, inCash(ledger.moved.most));
      const { held, halt } = await scope.despiteHalt(async () => ({
        held: await loadPlayer.account.read?.(likely),
        halt: scope.halted,
      }));
      loadPlayer.account.balances = held ?? likely;
      if (halt?.cause === 'silence') silences++;
      if (!held) skip(scope.sandbox.redactor.text(halt?.reason ?? 'The balance was not given.'));
      else {
        const judged = judge(loadPlayer, total(opening), total(held), {
          findings,
          blamed,
          hadFaults,
        });
        audits.set(loadPlayer, { ...facts, ...judged });
      }
    }
  }
  return loadPlayers.flatMap((loadPlayer) => audits.get(loadPlayer) ?? []);
}

function judge(
  { id, currency, ledger, workloads }: LoadPlayer,
  opening: Amount,
  actual: Amount,
  { findings, blamed, hadFaults }: { findings: Findings; blamed: Set<Rule>; hadFaults: boolean },
): Omit<PlayerAudit, 'id' | 'currency' | 'providers'> {
  const show = (amount: Amount) => formatAmount(amount, currency);
  const [least, most] = [opening + ledger.moved.least, opening + ledger.moved.most];
  const figures = {
    opening: show(opening),
    expected: { least: show(least), most: show(most) },
    actual: show(actual),
  };
  const gap = actual < least ? actual - least : actual > most ? actual - most : 0n;
  if (gap === 0n) {
    if (ledger.unresolved === 0) return { ...figures, status: 'exact' };
    const reason = `The outcome of ${counted(ledger.unresolved, 'call')} stayed unknown.`;
    return { ...figures, status: 'in-range', reason };
  }

  const expected = least === most ? show(least) : `${show(least)} to ${show(most)}`;
  const detail = `expected balance ${expected}, wallet says ${show(actual)}`;
  const amiss = `${formatMoney(magnitude(gap), currency)} ${gap < 0n ? 'less' : 'more'}`;
  const problem = `Player ${id} holds ${amiss} than ${counted(ledger.applied, 'accepted call')} add up to.`;
  const slack = [...ledger.suspected.values()].reduce(
    (sum, range) => sum + (gap < 0n ? range.least : range.most),
    0n,
  );
  const own = workloads.map(({ provider }) => provider.traffic.addUpRule);
  const isExplained = magnitude(gap) <= magnitude(slack);
  const candidates = isExplained ? [...ledger.suspected.keys()] : own;
  const shown = candidates.filter((rule) => blamed.has(rule));
  let hint = hadFaults
    ? ' If it adds up with --fault-share 0, look at repeats and refunds instead.'
    : '';
  if (isExplained) hint = ' That would explain the difference.';
  for (const rule of shown.length > 0 ? shown : candidates) {
    blamed.add(rule);
    findings.add({ rule: { ...rule, advice: rule.advice + hint }, problem, detail });
  }
  return { ...figures, status: 'wrong', reason: `It holds ${amiss} than it should.` };
}
