import { Spec } from '../../src/core/index.js';
import type { components as ApiComponents } from '../../src/generated/slotegrator-api.js';
import apiDocument from '../../src/generated/slotegrator-api.json' with { type: 'json' };
import type { components as WalletComponents } from '../../src/generated/slotegrator-wallet.js';
import walletDocument from '../../src/generated/slotegrator-wallet.json' with { type: 'json' };

export const apiSpec = new Spec('slotegrator-api', apiDocument);
export const walletSpec = new Spec('slotegrator-wallet', walletDocument);

export type ApiSchemas = ApiComponents['schemas'];
export type WalletSchemas = WalletComponents['schemas'];

export const betTypes = walletDocument.components.schemas.BetType.enum;
export const winTypes = walletDocument.components.schemas.WinType.enum;
