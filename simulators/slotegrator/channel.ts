import { createCasino } from '../casino/channel.js';
import { book } from './books/book.js';
import { decodeReply } from './decode-reply.js';
import { encodeCall, form, signing, transactionId } from './encode-call.js';
import { assessNew } from './judging/assess-new.js';
import { rareTrait } from './judging/rare-trait.js';
import { listEchoed, longList } from './judging/rollback-list.js';
import { rules } from './rules.js';
import { settings } from './settings.js';
import * as state from './state.js';

export const casino = createCasino({
  name: 'slotegrator',
  settings,
  rules,
  state,
  transactionId,
  encode: encodeCall,
  form,
  signing,
  decode: decodeReply,
  onAccepted: book,
  mostTries: 33,
  healsZeroAmounts: false,
  judging: { assessNew, rareTrait, traitOf: longList, remarksOn: listEchoed },
});
