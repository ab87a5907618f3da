import type { Provider } from '../../src/core/provider/provider.js';
import { casinoParts } from '../casino/index.js';
import { launchLinks } from '../casino/launch-links.js';
import { actions } from './actions/index.js';
import { api } from './api/index.js';
import { casino } from './channel.js';
import { repertoire } from './moves.js';
import { recorder } from './recorder.js';
import { rules } from './rules.js';
import { settings } from './settings.js';
import * as state from './state.js';

// Slotegrator never refunds part of a stake.
const { partialRefundsApplied, ...ownRules } = rules;

export const slotegrator: Provider = {
  ...casinoParts(casino),
  title: 'Slotegrator',
  settings,
  rules: Object.values(ownRules),
  actions,
  collections: [...Object.values(state), launchLinks],
  api,
  repertoire,
  recorder,
};
