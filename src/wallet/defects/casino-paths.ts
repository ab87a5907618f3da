import { randomUUID } from 'node:crypto';
import { casinoProviders } from '../alterations/casino-providers.js';
import { recentMemory } from '../alterations/recent-memory.js';
import { sharesFor } from '../alterations/wallet-variant.js';
import { wrapCallbacks } from '../alterations/wrap-callbacks.js';
import { wrapPlay } from '../alterations/wrap-play.js';
import { isCall } from '../casino/callback-dialect.js';
import type { Accepted } from '../casino/casino-calls.js';
import { sumFunds, type Funds } from '../ledger/player.js';
import type { Alteration } from '../wallet-parts.js';

const rememberForgeries = wrapCallbacks(({ refuseUnauthenticated, read }, { genericError }) => {
  const refused = recentMemory<number>();
  const keyOf = (fields: Record<string, string>) =>
    `${fields.action ?? ''} ${fields.transaction_id ?? randomUUID()}`;
  const answered = recentMemory<number>();
  return {
    refuseUnauthenticated(request) {
      if (!answered.has(keyOf(request.fields))) refused.set(keyOf(request.fields), 1);
      return refuseUnauthenticated(request);
    },
    read(fields) {
      if (refused.has(keyOf(fields))) return genericError('The signature is wrong.');
      answered.set(keyOf(fields), 1);
      return read(fields);
    },
  };
});

const answerRepeatsUnverified = wrapCallbacks(({ isSigned }) => {
  const verified = recentMemory<number>();
  return {
    isSigned(request, expected) {
      const id = request.fields.transaction_id ?? randomUUID();
      if (isSigned(request, expected)) verified.set(id, 1);
      return verified.has(id);
    },
  };
});

/** Credits whatever the refund states, with no look at earlier calls. */
const payRoundlessRefunds = wrapPlay(async (play, next, { ledger }) => {
  if (play.provider !== 'slotegrator' || play.kind !== 'refund' || play.roundId !== undefined) {
    return next(play);
  }
  const paid = await ledger.withPlayer(play.playerId, async (account): Promise<Accepted> => {
    const change = { cash: play.amount, bonus: 0n };
    const transaction = await ledger.post(account, { ...play, externalId: randomUUID(), change });
    return { outcome: 'applied', player: account.player, transaction };
  });
  return paid ?? next(play);
});

const reapplyOpenWins = wrapCallbacks(({ read }) => {
  const seen = recentMemory<number>();
  return {
    read(fields) {
      const call = read(fields);
      if (!isCall(call) || call.kind !== 'win' || !['false', '0'].includes(fields.finished ?? '')) {
        return call;
      }
      const isRepeat = seen.has(call.externalId);
      seen.set(call.externalId, 1);
      return isRepeat ? { ...call, externalId: randomUUID() } : call;
    },
  };
});

const readIdsAsNumbers = wrapCallbacks(({ read }) => ({
  read: (fields) =>
    read(
      Object.fromEntries(
        Object.entries(fields).map(([name, value]) => [
          name,
          name.includes('transaction_id') && /^\d+$/.test(value) ? String(Number(value)) : value,
        ]),
      ),
    ),
}));

/** Each provider's replies come from a copy, which only that provider's own calls keep up. */
const cacheBalances: Alteration = {
  casino(casino) {
    const copies = recentMemory<Funds>();
    const keyOf = ({ provider, playerId }: { provider: string; playerId: string }) =>
      `${provider} ${playerId}`;
    return {
      ...casino,
      async play(call) {
        const result = await casino.play(call);
        if ('refusal' in result) return result;
        const copy = copies.get(keyOf(call));
        const changes = result.outcome === 'repeated' ? [] : [result.transaction.change];
        const funds = sumFunds(copy ? [copy, ...changes] : [result.player]);
        copies.set(keyOf(call), funds);
        return { ...result, player: { ...result.player, ...funds } };
      },
    };
  },
};

/** Defects that only some calls meet: those after a forgery, or with a rare field or id. */
export const casinoPathDefects = sharesFor(casinoProviders, [
  {
    name: 'forgery-remembered',
    summary: 'The refusal of a forged call is replayed to the genuine call with its id',
    alter: rememberForgeries,
  },
  {
    name: 'repeat-unverified',
    summary: 'A repeat is answered before its signature is checked',
    alter: answerRepeatsUnverified,
  },
  {
    name: 'roundless-refund-unchecked',
    summary: 'A refund without a round_id is paid with no check at all',
    providers: ['slotegrator'],
    alter: payRoundlessRefunds,
  },
  {
    name: 'open-win-replayed',
    summary: 'A win that leaves its round open is paid again when it is repeated',
    alter: reapplyOpenWins,
  },
  {
    name: 'ids-as-numbers',
    summary: 'An id of digits passes through a float',
    alter: readIdsAsNumbers,
  },
  {
    name: 'stale-balance',
    summary: "A casino's replies miss what other products have done to the balance",
    alter: cacheBalances,
  },
]);
