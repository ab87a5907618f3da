import type { Check } from '../../../src/core/index.js';
import type { CasinoCall } from '../call.js';

/** A call with one unusual trait, or none, that the wallet has turned down in a trial. */
export interface Culprit extends Pick<Check, 'kind' | 'title' | 'advice'> {
  call: CasinoCall;
  ofSigning?: boolean;
}

export interface Explanation {
  culprits: Culprit[];
  /** Every trait was tried, so those that are no culprits are cleared. */
  complete: boolean;
}
