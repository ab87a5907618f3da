import { casinoProvider } from '../casino/index.js';
import { launchLinks } from '../casino/launch-links.js';
import { actions } from './actions/index.js';
import { api } from './api/index.js';
import { casino } from './channel.js';
import { moveSet } from './moves.js';
import { recorder } from './recorder.js';
import { rules } from './rules.js';
import * as state from './state.js';

// Slotegrator never refunds part of a stake.
const { partialRefundsApplied, ...ownRules } = rules;

export const slotegrator = casinoProvider(casino, {
  title: 'Slotegrator',
  rules: Object.values(ownRules),
  actions,
  collections: [...Object.values(state), launchLinks],
  api,
  moveSet,
  recorder,
});
