import type { Fields } from '../../core/edits/edit-fields.js';
import type { MoveSet } from '../../core/provider/moves.js';
import type { SwarmRandom } from './swarm-random.js';

const FAULT_SHARES = [0, 0.15, 0.3, 0.6] as const;

const kinds = [
  { kind: 'duplicate', weight: 5, answered: true },
  { kind: 'lose-reply', weight: 2, answered: false },
  { kind: 'drop-request', weight: 1, answered: false },
  { kind: 'delay', weight: 2, answered: false },
  { kind: 'reorder', weight: 2, answered: false },
  { kind: 'bad-signature', weight: 2, answered: true },
  { kind: 'forged-first', weight: 1, answered: true },
  { kind: 'stale-signature', weight: 1, answered: true },
] as const;

export function isForged(fault: Fields | undefined): boolean {
  return fault?.kind === 'bad-signature' || fault?.kind === 'stale-signature';
}

/** A fault for one step, or none. A call that has to be `answered` is neither lost nor late. */
export function drawFault(
  random: SwarmRandom,
  { staleBy }: MoveSet,
  answered = false,
): Fields | undefined {
  if (!random.chance(random.leaning(kinds, FAULT_SHARES))) return undefined;
  const kind = random.weighted(kinds.filter((one) => one.answered || !answered))?.kind;
  switch (kind) {
    case undefined:
      return undefined;
    case 'duplicate':
      return random.chance(0.5) ? { kind } : { kind, atOnce: true, copies: random.between(2, 5) };
    case 'lose-reply':
    case 'drop-request':
      return { kind, times: random.pick([undefined, undefined, 2, 3]) };
    case 'delay':
      return { kind, by: random.pick([undefined, '1m', '20m']) };
    case 'reorder':
      return { kind };
    case 'bad-signature':
    case 'forged-first':
      return { kind, how: random.pick([undefined, 'missing', 'altered', 'short', 'long']) };
    case 'stale-signature': {
      if (staleBy === undefined) return undefined;
      const how = random.pick([undefined, undefined, 'future', 'not-a-number']);
      return { kind, how, by: how === 'not-a-number' ? undefined : staleBy };
    }
  }
}
