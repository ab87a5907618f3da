import type { LosslessNumber } from 'lossless-json';
import type { components } from '../../generated/slotegrator-wallet.js';

type Schemas = components['schemas'];
export type SlotegratorRefusal = Schemas['Refusal'];
/** The balance is a JSON number, written from its digits so that it never passes through a float. */
export type SlotegratorSuccess = Omit<Schemas['Success'], 'balance'> & { balance: LosslessNumber };
export type SlotegratorReply = SlotegratorSuccess | SlotegratorRefusal;

/** Slotegrator has one code for every reason but a lack of funds. */
export function refuse(description: string): SlotegratorRefusal {
  return { error_code: 'INTERNAL_ERROR', error_description: description };
}
