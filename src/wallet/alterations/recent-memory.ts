import { LRUCache } from 'lru-cache';

/** Where a defect or a variation keeps what the wallet's own tables do not. */
export function recentMemory<Value extends object | number>(): LRUCache<string, Value> {
  return new LRUCache({ max: 50_000 });
}
