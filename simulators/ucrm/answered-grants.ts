import { LRUCache } from 'lru-cache';

/**
 * The ids of grants whose reply has come, and is being audited before UCRM records it. A webhook
 * that comes meanwhile has overtaken nothing, so it waits instead of getting 404.
 */
export const answeredGrants = new LRUCache<string, true>({ max: 1000 });
