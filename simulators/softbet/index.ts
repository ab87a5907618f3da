import type { Provider } from '../../src/core/provider/provider.js';
import { casinoParts } from '../casino/channel.js';
import { launchLinks } from '../casino/launch-links.js';
import { accountChanges, scenarioChanges } from './account.js';
import { actions } from './actions/index.js';
import { nonces } from './api/authenticate.js';
import { api } from './api/index.js';
import { recentCalls } from './api/rate-limit.js';
import { dailyGgr, entries, rounds, usdBalances } from './books/state.js';
import { campaigns } from './campaigns/campaign.js';
import { reconciliation } from './campaigns/reconcile.js';
import { casino } from './channel.js';
import { checklist } from './checklist.js';
import { exclusions } from './exclusions.js';
import { repertoire } from './moves.js';
import { rules } from './rules.js';
import { settings } from './settings.js';
import { state } from './state.js';

export const softbet: Provider = {
  ...casinoParts(casino),
  title: 'SoftBet',
  settings,
  rules: Object.values(rules),
  actions,
  timers: [reconciliation],
  collections: [
    state.sessions,
    state.seats,
    state.transactions,
    launchLinks,
    campaigns,
    exclusions,
    entries,
    rounds,
    dailyGgr,
    usdBalances,
    accountChanges,
    scenarioChanges,
    nonces,
    recentCalls,
  ],
  api,
  repertoire,
  checklist,
};
