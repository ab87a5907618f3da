import type { Provider } from '../src/core/provider/provider.js';
import { betmakers } from './betmakers/index.js';
import { slotegrator } from './slotegrator/index.js';
import { softbet } from './softbet/index.js';
import { ucrm } from './ucrm/index.js';

export const providers: readonly Provider[] = [softbet, slotegrator, ucrm, betmakers];
