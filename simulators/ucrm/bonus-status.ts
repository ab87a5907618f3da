import type { ApiSchemas } from './specs.js';

export type BonusStatus = ApiSchemas['GrantStatus'];

/** The furthest status that the wallet has shown, and where. */
export interface Shown {
  status: BonusStatus;
  by: 'its grant reply' | 'a webhook' | 'a status reply';
}
