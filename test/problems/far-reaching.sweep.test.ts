import { describe, expect, test } from 'vitest';
import { playSuite } from '../support/play-suite.js';

const play = (provider, defect, hooks, names: string[]) =>
  playSuite(
    { providers: [provider], defect, hooks },
    names.map((name) => `${provider}/${name}`),
  );
const titles = ({ problems }) => problems.map(({ title }) => title);
const statuses = ({ scenarios }) => scenarios.map(({ status }) => status);

describe.for([
  ['softbet', true],
  ['slotegrator', false],
] as const)('%s, with hooks: %s', ([provider, hooks]) => {
  test('a wallet that takes no bet has that one problem, which the skipped scenarios name', async () => {
    const report = await play(provider, 'bets-refused', hooks, ['refund', 'forged-calls']);
    expect(titles(report)).toEqual(['A valid bet is refused']);
    expect(report.scenarios).toMatchObject([
      { status: 'skipped', blockedBy: 'A valid bet is refused' },
      { status: 'skipped', reason: expect.stringContaining('A valid bet is refused') },
      { status: 'failed', id: `${provider}/opening-round` },
    ]);
  });

  test('a wallet that sorts with localeCompare is told so', async () => {
    const { problems, error } = await play(provider, 'sorted-by-locale', hooks, ['refund']);
    expect(problems).toMatchObject([
      { kind: 'signing-sort-order', advice: expect.stringContaining('localeCompare') },
    ]);
    expect(error).toBeUndefined();
  });

  test('trimmed and emptied values are one problem, and unknown fields are not blamed', async () => {
    const { problems } = await play(provider, 'values-trimmed', hooks, [
      'signed-text',
      'unknown-fields',
    ]);
    expect(problems).toMatchObject([
      { kind: 'signing-altered-values', rules: [`${provider}/any-text-accepted`] },
    ]);
    expect(problems[0]!.scenarios).toHaveLength(2);
  });

  test('a refusal in a shape of its own is a refusal', async () => {
    const { problems } = await play(provider, 'refusal-in-own-shape', hooks, [
      'insufficient-funds',
    ]);
    expect(problems).toMatchObject([{ kind: 'refusal-shape', rules: [`${provider}/reply-valid`] }]);
  });

  test('a failure from 1,000 up is not taken for a limit', async () => {
    const { problems, notices } = await play(provider, 'fails-from-thousand', hooks, [
      'large-balance',
    ]);
    expect(problems).toMatchObject([{ kind: 'thousands-separator' }]);
    expect(JSON.stringify(problems)).not.toContain('maxWin');
    expect(notices).toEqual([]);
  });

  test('a rollback that moves nothing is no race', async () => {
    const report = await play(provider, 'rollback-moves-nothing', hooks, [
      'rollback',
      'copies-at-once',
    ]);
    expect(titles(report)).toEqual(['A rollback does not undo exactly what it names']);
  });

  test('the call that breaks an account is shown, and the other scenarios are not blamed', async () => {
    const report = await play(provider, 'bad-amount-breaks-account', hooks, [
      'bad-amounts',
      'refund',
    ]);
    expect(titles(report)).toEqual(['An account stops working']);
    expect(report.problems[0]!.evidence.join('\n')).toContain('bet abc');
    expect(statuses(report)).toEqual(['failed', 'passed']);
    expect(report.notices.join().includes('stopped working, and was not used again')).toBe(!hooks);
  });

  test('balances are set and put back with no amount of zero', async () => {
    const report = await play(provider, ['zero-refused', 'win-needs-bet'], hooks, [
      'last-cents',
      'overdraft-race',
    ]);
    const amounts = report.scenarios.flatMap(({ journal }) =>
      journal.flatMap(({ amount }) => amount ?? []),
    );
    expect(amounts.filter((amount) => Number(amount) === 0)).toEqual([]);
    expect(statuses(report)).toEqual(['passed', 'passed']);
    expect(report.notices).toEqual([]);
  });
});
