import { describe, expect, test } from 'vitest';
import {
  checkEvents,
  unreportedIn,
  type EventAudit,
} from '../../simulators/ucrm/judging/check-events.js';
import type { Movement } from '../../simulators/ucrm/judging/played-money.js';

const START_MS = Date.parse('2026-05-08T12:00:00.123Z');

/** `bet 200 a` is an accepted bet of 200 subunits in round a. */
function callsOf(lines: string[], more = {}) {
  return lines.map((line, index) => {
    const [kind, amount, round, note] = line.split(' ');
    const refused = note === 'refused';
    return {
      ...{
        kind: kind as Movement['kind'],
        round: round!,
        id: `${round}${index}`,
        subunits: BigInt(amount!),
        closesRound: kind === 'win',
      },
      ...{ scopeId: 'own', isOwn: true, sentAtMs: START_MS, accepted: !refused, refused },
      ...{ deliveries: note === 'twice' ? 2 : 1, refusals: Number(refused), ...more },
    };
  });
}

/** `settled 200 300` is a bet_settled with that amount and payout. */
function eventsOf(lines: string[]) {
  return lines.map((line, index) => {
    const [short, amount, payout, outcome] = line.split(' ');
    return {
      name: short === 'deposit' ? 'deposit_confirmed' : `bet_${short}`,
      amount: amount === undefined ? undefined : BigInt(amount),
      payout: payout === undefined ? undefined : BigInt(payout),
      outcome: outcome ?? (Number(payout) > 0 ? 'won' : 'lost'),
      atMs: START_MS + index,
    };
  });
}

function auditOf(calls: string[], told: string[], more = {}): EventAudit {
  const events = eventsOf(told);
  const sends = new Set(events.map(({ name }) => name));
  return { events, movements: callsOf(calls), currency: 'EUR', sends, hasPast: false, ...more };
}

const blamed = (audit) =>
  checkEvents(audit).flatMap(({ problem, rule, kind }) => (problem ? [kind ?? rule.id] : []));

const won = ['bet 200 a', 'win 350 a'];
const lost = ['bet 200 a', 'win 0 a'];
const long = ['bet 200 a', 'bet 70 a', 'win 350 a', 'win 40 a'];
const refunded = ['bet 200 a', 'refund 200 a'];

describe('a true report passes, in any style', () => {
  test.each([
    [won, ['placed 200', 'won 350', 'settled 200 350']],
    [won, ['settled 200 350']],
    [won, ['settled 200 0', 'settled 0 350']],
    [won, ['placed 200', 'won']],
    [won, ['placed 200', 'won 200 350']],
    [won, ['placed 200', 'won 150']],
    [lost, ['placed 200']],
    [lost, ['placed 200', 'lost 200', 'settled 200 0']],
    [long, ['placed 270', 'settled 270 390']],
    [long, ['placed 200', 'placed 70', 'settled 270 350', 'settled 0 40']],
    [['bet 200 a', 'win 50 a'], ['settled 200 50 lost']],
    [refunded, []],
    [refunded, ['placed 200', 'settled 200 200 lost']],
    [
      ['bet 200 a', 'refund 50 a', 'win 10 a'],
      ['placed 200', 'settled 150 10'],
    ],
    [
      [...won, 'bet 200 b', 'win 350 b'],
      ['settled 200 350', 'settled 200 350'],
    ],
    [['deposit 4000 d'], ['deposit 10000', 'deposit 4000']],
  ])('%j as %j', (calls, told) => {
    const audit = auditOf(calls, told);
    expect([...blamed(audit), ...unreportedIn(audit)]).toEqual([]);
  });
});

describe('an untrue report is named for its mistake', () => {
  test.each([
    [won, ['placed 20000', 'settled 20000 35000'], 'reported-in-wrong-unit'],
    [won, ['settled 2 3'], 'reported-in-wrong-unit'],
    [won, ['settled 2 4'], 'reported-in-wrong-unit'],
    [['deposit 4000 d'], ['deposit 40'], 'reported-in-wrong-unit'],
    [won, ['placed 350', 'won 200'], 'swapped'],
    [won, ['settled 350 200'], 'swapped'],
    [refunded, ['placed 200', 'won 200'], 'refund-as-win'],
    [refunded, ['settled 200 200'], 'refund-as-win'],
    [['bet 200 a refused'], ['placed 200'], 'refused-call'],
    [lost, ['settled 200 0 won'], 'outcome'],
    [won, ['settled 200 350 lost'], 'outcome'],
    [won, ['settled 200 150'], 'ucrm/event-agrees'],
    [['bet 29 a'], ['placed 28'], 'ucrm/event-agrees'],
    [['deposit 4000 d'], ['deposit 3999'], 'ucrm/event-agrees'],
    [['bet 200 a twice'], ['placed 200', 'placed 200'], 'repeated-call'],
    [won, ['settled 200 350', 'settled 200 350'], 'resent'],
    [['deposit 4000 d'], ['deposit 4000', 'deposit 4000'], 'resent'],
  ])('%j as %j', (calls, told, kind) => {
    expect([...new Set(blamed(auditOf(calls, told)))]).toEqual([kind]);
  });
});

test.each([
  [won, ['placed 200'], ['the win of 350']],
  [[...won, 'bet 90 b', 'win 0 b'], ['settled 200 350'], ['the stake of 90']],
  [[...lost, 'bet 200 b', 'win 0 b'], ['placed 200'], ['the stake of 200']],
])('of %j, %j leaves %j unreported', (calls, told, missing) => {
  expect(unreportedIn(auditOf(calls, told))).toEqual(missing);
});

test("an existing account's late events, of an earlier scenario or an earlier run, are not blamed", () => {
  const earlier = callsOf(['bet 200 z', 'win 9900 z'], { scopeId: 'earlier', isOwn: false });
  const audit = auditOf(won, ['placed 200', 'won 9900', 'placed 200', 'won 350'], {
    hasPast: true,
  });
  audit.movements.unshift(...earlier);
  audit.events.push({ name: 'bet_placed', amount: 35_000n, atMs: START_MS - 60_000 });
  expect(blamed(audit)).toEqual([]);
  expect(blamed({ ...audit, hasPast: false })).not.toEqual([]);
});
