import type { Random } from 'fast-check';
import type { SeededRandom } from '../../core/provider/moves.js';

const RESOLUTION = 1_000_000;
const TRAIT_SHARES = [0, 0, 0, 0.2, 0.6] as const;
const EMPHASES = [0, 1, 4] as const;

/**
 * The random choices of one run. Each run has leanings of its own, so that two rare things which would
 * seldom meet under fixed odds are both common in some run.
 */
export class SwarmRandom implements SeededRandom {
  private readonly leanings = new Map<unknown, number>();

  constructor(private readonly source: Random) {}

  between(least: number, most: number): number {
    return this.source.nextInt(least, most);
  }

  chance(share: number): boolean {
    return this.between(1, RESOLUTION) <= share * RESOLUTION;
  }

  pick<Item>(items: readonly [Item, ...Item[]]): Item;
  pick<Item>(items: readonly Item[]): Item | undefined;
  pick<Item>(items: readonly Item[]): Item | undefined {
    return items[this.between(0, Math.max(items.length - 1, 0))];
  }

  sometimes<Value>(trait: string, value: Value): Value | undefined {
    return this.chance(this.leaning(trait, TRAIT_SHARES)) ? value : undefined;
  }

  /** Picks by weight, with some choices left out of this run and some stressed. */
  weighted<Item extends { weight: number; staple?: boolean }>(
    items: readonly Item[],
  ): Item | undefined {
    const weights = items.map(
      (item) => item.weight * Math.max(this.leaning(item, EMPHASES), item.staple ? 1 : 0),
    );
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    let left = this.between(1, Math.max(total, 1));
    return items.find((_item, index) => (left -= weights[index] ?? 0) <= 0);
  }

  /** One of `values`, and the same one for the whole run. */
  leaning(subject: unknown, values: readonly [number, ...number[]]): number {
    const value = this.leanings.get(subject) ?? this.pick(values);
    this.leanings.set(subject, value);
    return value;
  }
}
