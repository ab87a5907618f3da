import { describe, expect, test } from 'vitest';
import { findingsOf, playSuite, skippedIn } from '../support/play-suite.js';

const providers = ['softbet'];

describe('no correct wallet is blamed', () => {
  test('the reference wallet passes every scenario', async () => {
    const report = await playSuite({ providers });
    expect(findingsOf(report)).toEqual([]);
    expect(skippedIn(report)).toEqual([]);
  });
});
