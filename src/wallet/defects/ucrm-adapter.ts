import { createHmac, timingSafeEqual } from 'node:crypto';
import type { components } from '../../generated/ucrm-wallet.js';
import { recentMemory } from '../alterations/recent-memory.js';
import { replacing } from '../alterations/replacing.js';
import { sharesFor } from '../alterations/wallet-variant.js';
import type { HttpReply } from '../http/http-reply.js';
import { toSubunits } from '../ucrm/subunits.js';
import { grantRefusals, UcrmRefusal } from '../ucrm/ucrm-replies.js';
import type { Alteration } from '../wallet-parts.js';

const providers = ['ucrm'];

type Grant = components['schemas']['Grant'];

function signing(alter: (body: Buffer) => string): Alteration {
  return replacing('ucrm', ({ sign }) => ({
    sign: (request) => sign({ ...request, body: Buffer.from(alter(request.body)) }),
  }));
}

function readingAmounts(alter: (subunits: number, currency: string) => number): Alteration {
  return replacing('ucrm', ({ readGrant }) => ({
    readGrant(json) {
      const { amount, currency } = readGrant(json);
      const grant = json as Grant;
      const amount_subunit = alter(toSubunits(amount, currency), currency);
      return readGrant({ ...grant, template: { ...grant.template, amount_subunit } });
    },
  }));
}

export const ucrmAdapterDefects = sharesFor(providers, [
  { name: 'fails-open', alter: replacing('ucrm', () => ({ isSigned: () => true })) },
  { name: 'no-freshness', alter: replacing('ucrm', () => ({ isFresh: () => true })) },
  {
    name: 'verifier-crash',
    alter: replacing('ucrm', ({ isSigned }) => ({
      isSigned(request, expected) {
        try {
          timingSafeEqual(Buffer.from(request.signature ?? expected), Buffer.from(expected));
        } catch (error) {
          throw new UcrmRefusal(500, 'INTERNAL_ERROR', String(error));
        }
        return isSigned(request, expected);
      },
    })),
  },
  { name: 'canonical-mismatch', alter: signing((body) => body.toString('latin1')) },
  {
    name: 'verifies-altered-data',
    alter: signing((body) => (body.length > 0 ? JSON.stringify(JSON.parse(body.toString())) : '')),
  },
  {
    name: 'brittle-parsing',
    alter: replacing('ucrm', ({ readGrant }) => ({
      readGrant(json) {
        const terms = readGrant(json);
        const known = ['grant_id', 'tenant_id', 'player_external_id', 'template', 'granted_by'];
        const extra = Object.keys(json as Grant).find((field) => !known.includes(field));
        if (extra === undefined) return terms;
        throw new UcrmRefusal(422, 'VALIDATION_ERROR', `Unknown field "${extra}".`);
      },
    })),
  },
  {
    name: 'wrong-reply',
    alter: replacing('ucrm', ({ granted }) => ({
      granted: (bonus) => ({ ...granted(bonus), status: 200 }),
    })),
  },
  {
    name: 'wrong-replay-answer',
    alter: replacing('ucrm', ({ refused }) => ({
      refused: (refusal) =>
        refused(refusal.status === 409 ? new UcrmRefusal(400, 'ERROR', 'Cannot grant.') : refusal),
    })),
  },
  {
    name: 'bad-amount-accepted',
    alter: replacing('ucrm', ({ readGrant }) => ({
      readGrant(json) {
        const grant = json as Grant;
        const amount_subunit = Math.abs(grant.template.amount_subunit);
        return readGrant({ ...grant, template: { ...grant.template, amount_subunit } });
      },
    })),
  },
  {
    name: 'float-error',
    alter: readingAmounts((subunits) => Math.floor((subunits / 100) * 100)),
  },
  {
    name: 'wrong-scale',
    alter: readingAmounts((subunits, currency) =>
      toSubunits(BigInt(subunits) * 10n ** 6n, currency),
    ),
  },
  {
    name: 'adapter-token-ignored',
    summary: 'UCRM’s Bearer token is not checked',
    alter: replacing('ucrm', () => ({ hasToken: () => true })),
  },
  {
    name: 'adapter-signs-body-alone',
    summary: 'UCRM’s signature is expected over the body alone, so every call is refused',
    alter: replacing('ucrm', (_dialect, { settings }) => ({
      sign: ({ body }) =>
        createHmac('sha256', settings.ucrm?.secret ?? '')
          .update(body)
          .digest('hex'),
    })),
  },
  {
    name: 'query-signed-over-braces',
    summary: 'The signature of a status query is expected over {}, as an empty body is parsed',
    alter: signing((body) => (body.length > 0 ? body.toString() : '{}')),
  },
  {
    name: 'forged-grant-remembered',
    summary: 'A forged grant uses up its grant_id',
    alter: replacing('ucrm', ({ isSigned, readGrant }) => {
      const forged = recentMemory<number>();
      return {
        isSigned(request, expected) {
          const isGenuine = isSigned(request, expected);
          const [, id] = /"grant_id":"([^"]+)".*"template"/.exec(request.body.toString()) ?? [];
          if (!isGenuine && id !== undefined) forged.set(id, 1);
          return isGenuine;
        },
        readGrant(json) {
          const terms = readGrant(json);
          if (forged.has(terms.grantId)) throw new UcrmRefusal(...grantRefusals.duplicate);
          return terms;
        },
      };
    }),
  },
  {
    name: 'cancel-ids-unchecked',
    summary: 'A cancellation is taken though its grant_id is another bonus’s',
    alter: replacing('ucrm', () => ({ isOfGrant: () => true })),
  },
  {
    name: 'expiry-in-local-time',
    summary: 'expires_at is read as local time, an hour east of UTC',
    alter: replacing('ucrm', ({ readGrant }) => ({
      readGrant(json) {
        const terms = readGrant(json);
        return { ...terms, expiresAtMs: terms.expiresAtMs - 3_600_000 };
      },
    })),
  },
  {
    name: 'adapter-replies-wrapped',
    summary: 'Each success of UCRM’s adapter is wrapped in `data`',
    alter: replacing('ucrm', ({ granted, cancelled, described }) => {
      const wrap = ({ status, body }: HttpReply) => ({ status, body: { data: body } });
      return {
        granted: (bonus) => wrap(granted(bonus)),
        cancelled: (bonus) => wrap(cancelled(bonus)),
        described: (bonus) => wrap(described(bonus)),
      };
    }),
  },
  { name: 'overflow', alter: readingAmounts((subunits) => Math.min(subunits, 2 ** 31 - 1)) },
]);
