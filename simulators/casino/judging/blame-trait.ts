import { isBroken, type Assessment, type Check, type Rule } from '../../../src/core/index.js';
import type { CasinoCall } from '../call.js';
import { hasBroken, withNotes, type Case } from './case.js';
import type { Trait } from './trait.js';

const NUMERIC = /^\d+(e\d+)?$/;

/**
 * One bug that only calls with some trait meet breaks whichever rules those calls put to the test.
 * If a plain call like this one has kept a rule, the trait's own rule is blamed for it, so that the
 * bug is one problem and is named for its cause.
 */
export function blameTrait(one: Case<CasinoCall>, assessment: Assessment): Assessment {
  const { call, funds, book, rules } = one;
  if (call.action === 'balance' || !funds) return assessment;
  const trait = one.judging?.traitOf(one) ?? traitOf(one);
  const keyFor = (amount: string) => `${rules.checksOnEveryPath.id} ${call.action} ${amount}`;
  const triedBy = (key: string) => (book(key) ?? []) as string[];
  const [exactKey, looseKey] = [keyFor(String(one.amount)), keyFor('')];
  if (!trait) {
    // A call for nothing keeps every rule about money, and so shows nothing.
    const keys = one.amount === 0n ? [exactKey] : [exactKey, looseKey];
    const ids = rulesOf(assessment).map(({ id }) => id);
    const noteAt = (key: string) => [key, [...new Set([...triedBy(key), ...ids])].sort()] as const;
    return withNotes(assessment, Object.fromEntries(keys.map(noteAt)));
  }

  const onReply = [rules.repeatKeepsWalletId, rules.walletIdsDistinct];
  const covered = rulesOf(assessment).filter(
    (rule) => rule.level === 'must' && (trait.covers?.includes(rule) ?? !onReply.includes(rule)),
  );
  const tried = triedBy(trait.controlledBy === 'action' ? looseKey : exactKey);
  // Whether a repeat is recognised does not depend on its amount.
  const isControlled = (rule: Rule) =>
    (rule === rules[`${call.action}Idempotent`] ? triedBy(looseKey) : tried).includes(rule.id);
  const controlled = hasBroken(one, trait.rule) ? covered : covered.filter(isControlled);
  if (controlled.length === 0 || covered.some((rule) => hasBroken(one, rule))) return assessment;
  const unlike = `That was a call ${trait.text}; a plain one was handled rightly.`;
  const blamed = (rule: Rule) => (controlled.includes(rule) ? trait.rule : rule);
  const rename = (check: Check): Check =>
    controlled.includes(check.rule) && isBroken(check)
      ? { rule: trait.rule, problem: `${check.problem ?? ''} ${unlike}`, title: trait.title }
      : check;
  return {
    ...assessment,
    situation: `${assessment.situation} (a call ${trait.text})`,
    moneyRule: blamed(assessment.moneyRule),
    remarks: [{ rule: trait.rule }, ...(assessment.remarks ?? []).map(rename)],
    outcomes: assessment.outcomes.map((outcome) => ({
      ...outcome,
      checks: outcome.checks?.map(rename),
    })) as Assessment['outcomes'],
  };
}

function rulesOf({ moneyRule, outcomes, remarks = [] }: Assessment): Rule[] {
  const checks = [...outcomes.flatMap((outcome) => outcome.checks ?? []), ...remarks];
  return [moneyRule, ...checks.map(({ rule }) => rule)];
}

function traitOf({ call, rules }: Case<CasinoCall>): Trait | undefined {
  if (call.action === 'balance') return undefined;
  if (NUMERIC.test(call.transactionId)) {
    return { text: 'whose id reads as a number', rule: rules.idsKeptAsText };
  }

  let text: string | undefined;
  if (call.omit?.length) text = `without ${call.omit.join(' or ')}`;
  else if (call.type !== undefined && call.type !== 'bet' && call.type !== 'win') {
    text = `of type ${call.type}`;
  } else if (call.action === 'bet' && call.final) text = 'which closes its round';
  else if (call.action === 'win' && !call.final) text = 'which leaves its round open';
  if (text === undefined) return undefined;
  const covers = [
    rules[`${call.action}Idempotent`],
    rules.singleReversal,
    rules.unknownReversalMovesNothing,
    rules.lateCallCancelled,
    rules.overdraftRefused,
    rules.lockedPlayerRefused,
    rules.currencyMatched,
    rules.signatureVerified,
  ];
  return {
    text,
    title: `A ${call.action} ${text} gets past checks that a plain one meets`,
    rule: rules.checksOnEveryPath,
    covers,
  };
}
