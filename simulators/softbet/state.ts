import { casinoState } from '../casino/state.js';

export const state = casinoState('softbet');
