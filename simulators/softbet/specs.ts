import { Spec } from '../../src/core/index.js';
import apiDocument from '../../src/generated/softbet-api.json' with { type: 'json' };
import type { components as ApiComponents } from '../../src/generated/softbet-api.js';
import walletDocument from '../../src/generated/softbet-wallet.json' with { type: 'json' };
import type { components as WalletComponents } from '../../src/generated/softbet-wallet.js';

export const apiSpec = new Spec('softbet-api', apiDocument);
export const walletSpec = new Spec('softbet-wallet', walletDocument);

export type ApiSchemas = ApiComponents['schemas'];
export type WalletSchemas = WalletComponents['schemas'];
