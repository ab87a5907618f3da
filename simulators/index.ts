import type { Provider } from '../src/core/provider/provider.js';
import { softbet } from './softbet/index.js';

export const providers: readonly Provider[] = [softbet];
