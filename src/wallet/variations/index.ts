import { mergeShares } from '../wallet-variant.js';

/** Correct wallets that answer otherwise than the reference wallet. None may be blamed. */
export const variations = mergeShares([]);
