import { timingSafeEqual } from 'node:crypto';
import type { components } from '../../generated/ucrm-wallet.js';
import { alsoInUcrm, replacing } from '../alterations/ucrm-variant.js';
import { toSubunits } from '../ucrm/subunits.js';
import { UcrmRefusal } from '../ucrm/ucrm-replies.js';
import type { Alteration } from '../wallet-parts.js';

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

export const ucrmAdapterDefects = [
  alsoInUcrm(
    'fails-open',
    replacing('ucrm', () => ({ isSigned: () => true })),
  ),
  alsoInUcrm(
    'no-freshness',
    replacing('ucrm', () => ({ isFresh: () => true })),
  ),
  alsoInUcrm(
    'verifier-crash',
    replacing('ucrm', ({ isSigned }) => ({
      isSigned(request, expected) {
        try {
          timingSafeEqual(Buffer.from(request.signature ?? expected), Buffer.from(expected));
        } catch (error) {
          throw new UcrmRefusal(500, 'INTERNAL_ERROR', String(error));
        }
        return isSigned(request, expected);
      },
    })),
  ),
  alsoInUcrm(
    'canonical-mismatch',
    signing((body) => body.toString('latin1')),
  ),
  alsoInUcrm(
    'verifies-altered-data',
    signing((body) => (body.length > 0 ? JSON.stringify(JSON.parse(body.toString())) : '')),
  ),
  alsoInUcrm(
    'brittle-parsing',
    replacing('ucrm', ({ readGrant }) => ({
      readGrant(json) {
        const terms = readGrant(json);
        const known = ['grant_id', 'tenant_id', 'player_external_id', 'template', 'granted_by'];
        const extra = Object.keys(json as Grant).find((field) => !known.includes(field));
        if (extra === undefined) return terms;
        throw new UcrmRefusal(422, 'VALIDATION_ERROR', `Unknown field "${extra}".`);
      },
    })),
  ),
  alsoInUcrm(
    'wrong-reply',
    replacing('ucrm', ({ granted }) => ({
      granted: (bonus) => ({ ...granted(bonus), status: 200 }),
    })),
  ),
  alsoInUcrm(
    'wrong-replay-answer',
    replacing('ucrm', ({ refused }) => ({
      refused: (refusal) =>
        refused(refusal.status === 409 ? new UcrmRefusal(400, 'ERROR', 'Cannot grant.') : refusal),
    })),
  ),
  alsoInUcrm(
    'bad-amount-accepted',
    replacing('ucrm', ({ readGrant }) => ({
      readGrant(json) {
        const grant = json as Grant;
        const amount_subunit = Math.abs(grant.template.amount_subunit);
        return readGrant({ ...grant, template: { ...grant.template, amount_subunit } });
      },
    })),
  ),
  alsoInUcrm(
    'float-error',
    readingAmounts((subunits) => Math.floor((subunits / 100) * 100)),
  ),
  alsoInUcrm(
    'wrong-scale',
    readingAmounts((subunits, currency) => toSubunits(BigInt(subunits) * 10n ** 6n, currency)),
  ),
  alsoInUcrm(
    'overflow',
    readingAmounts((subunits) => Math.min(subunits, 2 ** 31 - 1)),
  ),
];
