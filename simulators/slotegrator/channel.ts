import { createCasino } from '../casino/create-casino.js';
import type { Casino } from '../casino/dialect.js';
import { book } from './bookkeeping.js';
import { decodeReply } from './decode-reply.js';
import { encodeCall, transactionId } from './encode-call.js';
import { assessNew } from './judging/assess-new.js';
import { rareTrait } from './judging/rare-trait.js';
import { isOutsideLimits } from './judging/stake-limit.js';
import { rules } from './rules.js';
import { settings } from './settings.js';
import { state } from './state.js';

export const casino: Casino = createCasino({
  name: 'slotegrator',
  settings,
  rules,
  state,
  transactionId,
  encode: encodeCall,
  decode: decodeReply,
  onAccepted: book,
  healsZeroAmounts: false,
  judging: {
    assessNew,
    rareTrait,
    isOutsideLimits: (scope, bet) => isOutsideLimits(casino, scope, bet),
  },
});
