import { createCasino } from '../casino/channel.js';
import { book } from './books/book.js';
import { decodeReply } from './decode-reply.js';
import { encodeCall, form, signing } from './encode-call.js';
import { rules } from './rules.js';
import { settings } from './settings.js';
import * as state from './state.js';

export const casino = createCasino({
  name: 'softbet',
  settings,
  rules,
  state,
  encode: encodeCall,
  form,
  signing,
  decode: decodeReply,
  onAccepted: book,
  mostTries: 33,
  healsZeroAmounts: true,
});
