import { Spec } from '../../src/core/index.js';
import apiDocument from '../../src/generated/betmakers-api.json' with { type: 'json' };
import type { components as ApiComponents } from '../../src/generated/betmakers-api.js';
import walletDocument from '../../src/generated/betmakers-wallet.json' with { type: 'json' };
import type { components as WalletComponents } from '../../src/generated/betmakers-wallet.js';

export const apiSpec = new Spec('betmakers-api', apiDocument);
export const walletSpec = new Spec('betmakers-wallet', walletDocument);

export type ApiSchemas = ApiComponents['schemas'];
export type WalletSchemas = WalletComponents['schemas'];
