import { mergeShares } from '../wallet-variant.js';
import { concurrencyDefects } from './concurrency.js';
import { repeatDefects } from './repeats.js';
import { softbetDefects } from './softbet.js';

/** Bugs that can be built into the wallet. A name switches its bug on in every dialect. */
export const defects = mergeShares([...repeatDefects, ...concurrencyDefects, ...softbetDefects]);
