import type { Provider } from '../../src/core/index.js';
import { actions } from './actions/index.js';
import { api } from './api/index.js';
import { moveBalance } from './cashier/move-balance.js';
import { readBalance } from './cashier/read-balance.js';
import { acceptance, channel } from './channel.js';
import { cleanUp, ping } from './housekeeping.js';
import { moveSet } from './moves.js';
import { recorder } from './recorder/index.js';
import { rules } from './rules.js';
import { settings } from './settings.js';
import * as state from './state.js';
import { traffic } from './traffic.js';

export const betmakers: Provider = {
  name: 'betmakers',
  title: 'BetMakers',
  role: 'sportsbook',
  settings,
  rules: Object.values(rules),
  actions,
  channels: [channel],
  timers: [acceptance],
  collections: Object.values(state),
  api,
  moveSet,
  recorder,
  ping,
  cleanUp,
  cashier: { direct: false, readBalance, moveBalance },
  traffic,
};
