import type { Provider } from '../../src/core/provider/provider.js';
import { casinoParts } from '../casino/create-casino.js';
import { actions } from './actions.js';
import { nonces } from './api/authenticate.js';
import { api } from './api/index.js';
import { casino } from './channel.js';
import { checklist } from './checklist.js';
import { rules } from './rules.js';
import { settings } from './settings.js';
import { state } from './state.js';

export const softbet: Provider = {
  ...casinoParts(casino),
  title: 'SoftBet',
  settings,
  rules: Object.values(rules),
  actions,
  collections: [state.sessions, state.seats, state.transactions, nonces],
  api,
  checklist,
};
