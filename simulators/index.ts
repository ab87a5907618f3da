import type { Provider } from '../src/core/provider/provider.js';
import { slotegrator } from './slotegrator/index.js';
import { softbet } from './softbet/index.js';

export const providers: readonly Provider[] = [softbet, slotegrator];
