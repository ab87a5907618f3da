import type { Provider } from '../src/core/index.js';
import { betmakers } from './betmakers/index.js';
import { slotegrator } from './slotegrator/index.js';
import { softbet } from './softbet/index.js';
import { ucrm } from './ucrm/index.js';

export const providers: readonly Provider[] = [softbet, slotegrator, ucrm, betmakers];
