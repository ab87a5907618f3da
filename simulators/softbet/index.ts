import { casinoProvider } from '../casino/index.js';
import { launchLinks } from '../casino/launch-links.js';
import { actions } from './actions/index.js';
import { api } from './api/index.js';
import { reconciliation } from './campaigns/reconcile.js';
import { casino } from './channel.js';
import { checklist } from './checklist.js';
import { moveSet } from './moves.js';
import { recorder } from './recorder.js';
import * as state from './state.js';

export const softbet = casinoProvider(casino, {
  title: 'SoftBet',
  actions,
  timers: [reconciliation],
  collections: [...Object.values(state), launchLinks],
  api,
  moveSet,
  recorder,
  checklist,
});
