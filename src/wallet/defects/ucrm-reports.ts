import type { components } from '../../generated/ucrm-api.js';
import { replacing } from '../alterations/replacing.js';
import { omittingEvents, rewriting } from '../alterations/rewriting.js';
import { sharesFor } from '../alterations/wallet-variant.js';
import { findBonus } from '../bonuses/bonus.js';
import { currencyDecimals } from '../money/currencies.js';
import { createOutbox } from '../ucrm/outbox.js';
import { toSubunits } from '../ucrm/subunits.js';
import { reportPlay } from '../ucrm/ucrm-reporters.js';
import type { Alteration } from '../wallet-parts.js';

type Webhook = components['schemas']['BonusEvent'];

const providers = ['ucrm'];
const amounts = /(?<="(?:amount|payout|\w+_subunit)":)\d+/g;

function alteringWebhooks(alter: (webhook: Webhook) => Webhook): Alteration {
  return replacing('outbox', ({ addWebhook }) => ({
    addWebhook: (sql, webhook) => addWebhook(sql, alter(webhook)),
  }));
}

function mapAmounts<Value>(value: Value, convert: (subunits: number) => number): Value {
  const text = JSON.stringify(value).replace(amounts, (digits) => String(convert(Number(digits))));
  return JSON.parse(text) as Value;
}

/** Converts every amount in events, webhooks and status replies. */
function converting(convert: (subunits: number, decimals: number) => number): Alteration[] {
  const converted = <Value>(value: Value, currency: string): Value =>
    mapAmounts(value, (subunits) => convert(subunits, currencyDecimals.get(currency) ?? 0));
  return [
    replacing('outbox', ({ addEvent, addWebhook }) => ({
      addEvent: (sql, event) => addEvent(sql, converted(event, String(event.properties?.currency))),
      async addWebhook(sql, webhook) {
        const bonus = await findBonus(sql, 'id', webhook.platform_bonus_id);
        return addWebhook(sql, converted(webhook, bonus?.currency ?? ''));
      },
    })),
    replacing('ucrm', ({ described }) => ({
      described: (bonus) => converted(described(bonus), bonus.currency),
    })),
  ];
}

/** Wallets whose money is right, and whose reports of it are not. */
export const ucrmReportDefects = sharesFor(providers, [
  {
    name: 'reports-hundredfold',
    summary: 'UCRM is told a hundred times every amount',
    alter: converting((subunits) => Math.min(subunits * 100, Number.MAX_SAFE_INTEGER)),
  },
  {
    name: 'reports-major-units',
    summary: 'UCRM is told every amount in major units',
    alter: converting((subunits, decimals) => subunits / 10 ** decimals),
  },
  {
    name: 'reports-two-decimals',
    summary: 'UCRM is told every amount as if its currency had two decimals',
    alter: converting((subunits, decimals) => Math.round(subunits * 10 ** (2 - decimals))),
  },
  {
    name: 'reports-local-time',
    summary: 'Events and webhooks give local time as if it were UTC',
    alter: rewriting((body) =>
      body.replace(/(?<="(?:ts|timestamp)":")[^"]+/g, (time) =>
        new Date(Date.parse(time) + 7_200_000).toISOString(),
      ),
    ),
  },
  {
    name: 'events-swapped',
    summary: 'bet_placed is sent for a win, and bet_won for a bet',
    alter: rewriting((body) =>
      body.replace(/"bet_(placed|won)"/g, (name) =>
        name === '"bet_won"' ? '"bet_placed"' : '"bet_won"',
      ),
    ),
  },
  {
    name: 'events-refund-as-win',
    summary: 'A refund is reported as a win',
    alter: {
      wagering(count) {
        const report = reportPlay(createOutbox(() => undefined));
        return async (account, applied) => {
          await count(account, applied);
          if (applied.play.kind !== 'refund') return;
          const { provider, playerId, currency, externalId, amount } = applied.play;
          const play = { provider, playerId, currency, externalId, amount, kind: 'win' } as const;
          await report(account, { ...applied, play, steps: [] });
        };
      },
    },
  },
  {
    name: 'sports-events-hundredfold',
    summary: 'Sports bets, which come in cents, are converted to cents again for their events',
    alter: replacing('outbox', ({ addEvent }) => ({
      addEvent(sql, event) {
        if (event.event !== 'sport_bet_settled') return addEvent(sql, event);
        return addEvent(
          sql,
          mapAmounts(event, (cents) => cents * 100),
        );
      },
    })),
  },
  {
    name: 'events-without-wins',
    summary: 'Bets are reported, and wins are not',
    alter: omittingEvents(['bet_won', 'bet_settled']),
  },
  {
    name: 'events-fixed-currency',
    summary: 'Every event is in EUR',
    alter: rewriting((body) =>
      body.startsWith('{"events"') ? body.replace(/(?<="currency":")\w+/g, 'EUR') : body,
    ),
  },
  {
    name: 'webhook-without-data',
    summary: 'Webhooks have no data',
    alter: alteringWebhooks((webhook) => ({ ...webhook, data: undefined })),
  },
  {
    name: 'webhook-camel-case',
    summary: 'Webhooks have their keys in camelCase',
    alter: rewriting((body) =>
      body.startsWith('{"events"')
        ? body
        : body.replace(/_(\w)(?=\w*":)/g, (_match, signedMessage: string) =>
            signedMessage.toUpperCase(),
          ),
    ),
  },
  {
    name: 'webhook-other-bonus-id',
    summary: 'Webhooks give the grant’s id as the bonus’s',
    alter: alteringWebhooks((webhook) => ({
      ...webhook,
      platform_bonus_id: webhook.grant_id,
    })),
  },
  {
    name: 'webhook-fixed-currency',
    summary: 'bonus.credited is always in EUR',
    alter: alteringWebhooks((webhook) =>
      webhook.data?.currency ? { ...webhook, data: { ...webhook.data, currency: 'EUR' } } : webhook,
    ),
  },
  {
    name: 'webhook-cumulative-progress',
    summary: 'bonus.wagered gives the progress so far, not the bet’s share',
    alter: replacing('outbox', ({ addWebhook }) => ({
      async addWebhook(sql, webhook) {
        const bonus = await findBonus(sql, 'id', webhook.platform_bonus_id);
        if (!bonus || webhook.event !== 'bonus.wagered') return addWebhook(sql, webhook);
        const weighted_progress_subunit = toSubunits(bonus.progress, bonus.currency);
        return addWebhook(sql, {
          ...webhook,
          data: { ...webhook.data, weighted_progress_subunit },
        });
      },
    })),
  },
  {
    name: 'status-without-figures',
    summary: 'A status reply has nothing but the status',
    alter: replacing('ucrm', () => ({
      described: ({ status }) => ({ status: 200, body: { status } }),
    })),
  },
  {
    name: 'status-total-stuck',
    summary: 'A status reply always gives a total wagered of zero',
    alter: replacing('ucrm', ({ described }) => ({
      described: (bonus) => described({ ...bonus, wagered: 0n }),
    })),
  },
]);
