import { isBroken, type Check } from '../rules/rule.js';
import type { Account, Audited } from './account.js';

const MOST_HELD = 100;

interface Overlap {
  /** The ids of each call that is on the wire. */
  underWay: Set<{ ids: string[] }>;
  held: Audited[];
}

const overlaps = new WeakMap<Account, Overlap>();

/**
 * Audits a call outside scenarios, where it has to be in the journal before anybody hears its reply.
 * No balance is read there, so it is judged alone, unless a call about the same ids is on the wire.
 * Then it is journaled unjudged, and `noteLater` gets what is found when they are judged together.
 */
export async function auditAtOnce<Call extends Audited>(
  account: Account,
  ids: string[],
  makeCall: () => Promise<Call>,
  noteLater: (checks: Check[]) => Promise<void>,
): Promise<Call> {
  const overlap = overlaps.get(account) ?? { underWay: new Set(), held: [] };
  overlaps.set(account, overlap);
  const self = { ids };
  overlap.underWay.add(self);
  const call = await makeCall().finally(() => overlap.underWay.delete(self));

  const answered = [...overlap.held, call];
  const tied = answered.length > MOST_HELD ? [] : tiedTo([...overlap.underWay], answered);
  const record: Audited['record'] = async ({ checks }) => {
    if (checks.some(isBroken)) await noteLater(checks);
  };
  overlap.held = tied.map((one) => (one === call ? { ...one, record } : one));
  await Promise.all([
    tied.includes(call) && call.record({ checks: [], overlapped: true }),
    ...answered
      .filter((one) => !tied.includes(one))
      .map((one) => account.audit(() => Promise.resolve(one))),
  ]);
  return call;
}

/** The calls whose order matters beside one that is under way, directly or through each other. */
function tiedTo(underWay: { ids: string[] }[], answered: Audited[]): Audited[] {
  const keysOf = ({ claim }: Audited) => claim?.keys ?? [];
  const ids = underWay.flatMap((call) => call.ids);
  // A key ends with the id that it is about.
  const keys = new Set(
    answered.flatMap(keysOf).filter((key) => ids.some((id) => key.endsWith(id))),
  );
  const tied = new Set<Audited>();
  // A set's iterator also visits what is added on the way.
  for (const key of keys) {
    for (const call of answered.filter((one) => keysOf(one).includes(key))) {
      tied.add(call);
      for (const other of keysOf(call)) keys.add(other);
    }
  }
  return [...tied];
}
