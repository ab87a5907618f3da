import type { Fault } from '../../../src/core/index.js';

/** Makes one call, and gives its transaction id. Amounts count the currency's smallest unit. */
export type Act = (
  action: 'balance' | 'bet' | 'win' | 'refund' | 'rollback' | 'resend',
  params?: { amount?: number | 'balance' | 'balance + 1'; [name: string]: unknown },
  fault?: Fault,
) => Promise<string | undefined>;

/** More than the sequence can lose. */
export const SMALLEST_BALANCE = 1000n;

/** The calls of Slotegrator's validator, in its order. The ordinary rules judge them. */
export const sequence: [title: string, play: (act: Act) => Promise<unknown>][] = [
  [
    'Balance, of the player and of an unknown one',
    async (act) => {
      await act('balance');
      await act('balance', { unknownPlayer: true });
    },
  ],
  [
    'A zero bet; a win, twice; a refund that names the win',
    async (act) => {
      await act('bet', { amount: 0 });
      const win = await act('win', { amount: 100 });
      await act('resend', { of: win });
      await act('refund', { of: win });
    },
  ],
  [
    'A zero win, bet and refund in a fresh round',
    async (act) => {
      const win = await act('win', { amount: 0, final: false });
      await act('refund', { of: await act('bet', { amount: 0, of: win }) });
    },
  ],
  [
    'A bet, twice; its refund under another round; a second refund',
    async (act) => {
      const bet = await act('bet', { amount: 100 });
      await act('resend', { of: bet });
      await act('refund', { of: bet, otherRound: true });
      await act('refund', { of: bet });
    },
  ],
  [
    'A bet; its refund with no round',
    async (act) => act('refund', { of: await act('bet', { amount: 100 }), omit: 'round_id' }),
  ],
  [
    'One round: a bet, a win, a zero win, a win twice, a win',
    async (act) => {
      const round = { of: await act('bet', { amount: 100 }), final: false };
      await act('win', { ...round, amount: 50 });
      await act('win', { ...round, amount: 0 });
      await act('resend', { of: await act('win', { ...round, amount: 30 }) });
      await act('win', { ...round, amount: 20, final: true });
    },
  ],
  [
    'A zero bet and a zero win in an unknown game',
    async (act) => {
      await act('bet', { amount: 0, unknownGame: true });
      await act('win', { amount: 0, unknownGame: true });
    },
  ],
  [
    'A zero refund of a bet that has not arrived; then that bet',
    async (act) => {
      const bet = await act('bet', { amount: 0 }, { kind: 'drop-request', times: 1 });
      await act('refund', { of: bet });
      await act('resend', { of: bet });
    },
  ],
  [
    'A bet above the balance; its refund',
    async (act) => act('refund', { of: await act('bet', { amount: 'balance + 1' }) }),
  ],
  [
    'A win with a wrong signature',
    (act) => act('win', { amount: 100 }, { kind: 'bad-signature', how: 'wrong', times: 1 }),
  ],
  [
    'A bet of the whole balance; a win',
    async (act) => {
      await act('bet', { amount: 'balance' });
      await act('win', { amount: Number(SMALLEST_BALANCE) });
    },
  ],
  [
    'A bet, a win, and a rollback of both',
    async (act) => {
      const played = [await act('bet', { amount: 100 }), await act('win', { amount: 250 })];
      await act('rollback', { of: played });
    },
  ],
  [
    'Rounds that only their last win finishes',
    async (act) => {
      for (const shape of ['bet win', 'bet bet win', 'bet win win', 'bet bet win win']) {
        const [, ...rest] = shape.split(' ');
        const of = await act('bet', { amount: 100 });
        for (const [index, action] of rest.entries()) {
          const final = index === rest.length - 1;
          await act(action === 'bet' ? 'bet' : 'win', { amount: 100, of, final });
        }
      }
    },
  ],
];
