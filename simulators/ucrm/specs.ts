import { Spec } from '../../src/core/index.js';
import apiDocument from '../../src/generated/ucrm-api.json' with { type: 'json' };
import type { components as ApiComponents } from '../../src/generated/ucrm-api.js';
import walletDocument from '../../src/generated/ucrm-wallet.json' with { type: 'json' };
import type { components as WalletComponents } from '../../src/generated/ucrm-wallet.js';
import type { WithoutNulls } from '../common/without-nulls.js';

export const apiSpec = new Spec('ucrm-api', apiDocument);
export const walletSpec = new Spec('ucrm-wallet', walletDocument);

type Sent = ApiComponents['schemas'];
type Request =
  'EventEnvelope' | 'BonusEvent' | 'BonusEventData' | 'KycWebhook' | 'Identification' | 'Traits';

/** A request's nulls are dropped as it is read. */
export type ApiSchemas = Omit<Sent, Request> & WithoutNulls<Pick<Sent, Request>>;
export type WalletSchemas = WalletComponents['schemas'];

/** The name of the schema of each canonical event. */
export const eventSchemas: ReadonlyMap<string, string> = new Map(
  Object.entries<object>(apiDocument.components.schemas).flatMap(([name, schema]) => {
    const { properties } = schema as { properties?: { event?: { enum?: string[] } } };
    const events = ['BonusEvent', 'KycWebhook'].includes(name)
      ? []
      : (properties?.event?.enum ?? []);
    return events.map((event) => [event, name] as const);
  }),
);
