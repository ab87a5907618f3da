import { InputError } from '../core/errors.js';
import { counted } from '../core/text.js';

export interface Shard {
  /** From 1. */
  index: number;
  count: number;
}

/** Deals the scenarios out in the order of their ids, so that every machine deals alike. */
export function takeShard<Item extends { id: string }>(
  scenarios: Item[],
  { index, count }: Shard = { index: 1, count: 1 },
): Item[] {
  const ids = scenarios.map(({ id }) => id).sort();
  const dealt = new Set(ids.filter((_id, place) => place % count === index - 1));
  if (dealt.size > 0) return scenarios.filter(({ id }) => dealt.has(id));
  throw new InputError(
    `Shard ${index}/${count} is empty: the selection has ${counted(ids.length, 'scenario')}. Use fewer shards.`,
  );
}
