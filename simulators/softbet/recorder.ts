import { textOf } from '../../src/core/index.js';
import { casinoRecorder, transactionOf } from '../casino/recorder.js';

export const recorder = casinoRecorder({
  ownFields: ['gameplay_final', 'parent_transaction_id'],
  refusalIn: (reply) => /^RC_(?!OK$).*/.exec(textOf(reply, 'status') ?? '')?.[0],
  parentsOf: (fields, currency) => [
    transactionOf('bet', textOf(fields, 'parent_transaction_id'), fields, currency),
  ],
  revise(turns) {
    for (const step of turns.flat()) {
      // A reversal is in full unless it says otherwise.
      if (step.amount === step.of[0]?.amount) step.amount = undefined;
    }
    return turns;
  },
});
