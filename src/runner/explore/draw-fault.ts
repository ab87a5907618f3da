import type { Fields } from '../../core/edits/edit-fields.js';
import type { Repertoire } from '../../core/provider/moves.js';
import type { SwarmDice } from './swarm-dice.js';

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
  dice: SwarmDice,
  { staleBy }: Repertoire,
  answered = false,
): Fields | undefined {
  if (!dice.chance(dice.leaning(kinds, FAULT_SHARES))) return undefined;
  const kind = dice.weighted(kinds.filter((one) => one.answered || !answered))?.kind;
  switch (kind) {
    case undefined:
      return undefined;
    case 'duplicate':
      return dice.chance(0.5) ? { kind } : { kind, atOnce: true, copies: dice.between(2, 5) };
    case 'lose-reply':
    case 'drop-request':
      return { kind, times: dice.pick([undefined, undefined, 2, 3]) };
    case 'delay':
      return { kind, by: dice.pick([undefined, '1m', '20m']) };
    case 'reorder':
      return { kind };
    case 'bad-signature':
    case 'forged-first':
      return { kind, how: dice.pick([undefined, 'missing', 'altered', 'short', 'long']) };
    case 'stale-signature': {
      if (staleBy === undefined) return undefined;
      const how = dice.pick([undefined, undefined, 'future', 'not-a-number']);
      return { kind, how, by: how === 'not-a-number' ? undefined : staleBy };
    }
  }
}
