import slotegratorSpec from '../../generated/slotegrator-wallet.json' with { type: 'json' };
import softbetSpec from '../../generated/softbet-wallet.json' with { type: 'json' };
import type { CallbackDialect } from '../casino/callback-dialect.js';
import { topLevel } from '../slotegrator/sign-slotegrator.js';
import { refuse as refuseSlotegrator } from '../slotegrator/slotegrator-replies.js';
import { refuse as refuseSoftbet } from '../softbet/softbet-replies.js';
import type { Alteration } from '../wallet-parts.js';

/** What an alteration for every casino dialect needs to know about the one in hand. */
interface DialectFacts<Reply> {
  secret: string;
  isKnown: (field: string) => boolean;
  genericError: (description: string) => Reply;
}

type Replace = <Reply extends object>(
  dialect: CallbackDialect<Reply>,
  facts: DialectFacts<Reply>,
) => Partial<CallbackDialect<Reply>>;

/** An alteration that replaces the same steps in each of the casino's dialects. */
export function wrapCallbacks(replace: Replace): Alteration {
  return {
    softbet: (dialect, { settings }) => ({
      ...dialect,
      ...replace(dialect, {
        secret: settings.softbet?.secret ?? '',
        isKnown: knownIn(softbetSpec.components.schemas.Callback.properties),
        genericError: (description) => refuseSoftbet('RC_ERROR_UNKNOWN', description),
      }),
    }),
    slotegrator: (dialect, { settings }) => ({
      ...dialect,
      ...replace(dialect, {
        secret: settings.slotegrator?.merchantKey ?? '',
        isKnown: knownIn(slotegratorSpec.components.schemas.Callback.properties),
        genericError: refuseSlotegrator,
      }),
    }),
  };
}

function knownIn(properties: object): (field: string) => boolean {
  return (field) => field.startsWith('X-') || Object.hasOwn(properties, topLevel(field));
}
