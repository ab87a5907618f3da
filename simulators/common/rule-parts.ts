import type { Level } from '../../src/core/index.js';

// The sources of rules that no vendor's document gives.
export const MONEY_SAFETY = 'money safety';
export const INFERRED = 'inferred';

const atLevel = (level: Level) => (source: string, summary: string, advice: string) => ({
  level,
  source,
  summary,
  advice,
});

export const must = atLevel('must');
export const should = atLevel('should');
