import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openUcrm } from './client.js';
import { openAdapter, openInbox } from './wallet-adapter.js';

const fates = {
  active: { terms: {}, bets: ['1'], last: 'wagered' },
  completed: { terms: { multiplier: 1 }, bets: ['4', '6'], last: 'completed' },
  forfeited: { terms: { maxBet: '2' }, bets: ['2', '3'], last: 'forfeited' },
  cancelled: { terms: {}, bets: ['1'], last: 'cancelled' },
  expired: { terms: { expiresIn: '0ms' }, bets: [], last: 'expired' },
};

const lives = fc.array(fc.constantFrom(...Object.entries(fates)), { minLength: 1, maxLength: 4 });
/** Each picks a webhook, so any may be left out, repeated or put in any place. */
const picks = fc.array(fc.nat(), { maxLength: 16, size: 'max' });

test.each([undefined, 'bonus-asynchronous'])(
  "any order, loss and repetition of webhooks is reconciled to the wallet's status (variation: %s)",
  async (variation) => {
    const inbox = await openInbox();
    const wallet = await openAdapter(inbox, { variation });
    const crm = await openUcrm(wallet.url);
    const sentFor = (ids) => inbox.received.filter((each) => ids.includes(each.grant_id));
    const untilSent = (id, name) =>
      expect
        .poll(() => sentFor([id]).map(({ event }) => event), { interval: 5, timeout: 10_000 })
        .toContain(`bonus.${name}`);

    async function live([fate, { terms, bets, last }]) {
      const player = await wallet.newPlayer();
      const as = { player: { id: player.id } };
      const grant = await crm.act('grant', terms, as);
      await untilSent(grant.id, 'credited');
      for (const stake of bets) await player.bet(stake);
      if (fate === 'cancelled') await crm.act('cancel', { of: grant.id }, as);
      await untilSent(grant.id, last);
      return { ...grant, fate };
    }

    const property = fc.asyncProperty(lives, picks, async (chosen, order) => {
      const grants = await Promise.all(chosen.map(live));
      const sent = sentFor(grants.map(({ id }) => id));
      for (const pick of order) {
        const { headers, status, ...webhook } = sent[pick % sent.length];
        expect((await crm.webhook(webhook)).http).toBe(200);
      }
      await crm.act('reconcile');
      for (const { id, bonusId, fate } of grants) {
        const statuses = [await crm.act('inspect', { of: id }), await wallet.call(bonusId)];
        expect(statuses.map(({ status }) => status)).toEqual([fate, fate]);
      }
    });
    await fc.assert(property, { seed: 4, numRuns: 15 });
    expect((await crm.journal()).flatMap(({ findings }) => findings)).toEqual([]);
  },
);
