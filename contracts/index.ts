import { betmakersApi } from './betmakers/api.js';
import { betmakersWallet } from './betmakers/wallet.js';
import type { ApiContract, Contract } from './contract.js';
import { pactText } from './pact-text.js';
import { slotegratorApi } from './slotegrator/api.js';
import { slotegratorWallet } from './slotegrator/wallet.js';
import { softbetApi } from './softbet/api.js';
import { softbetWallet } from './softbet/wallet.js';
import { ucrmApi } from './ucrm/api.js';
import { ucrmWallet } from './ucrm/wallet.js';

/** What each provider expects of the wallet. */
export const walletContracts: Contract[] = [
  softbetWallet,
  slotegratorWallet,
  ucrmWallet,
  betmakersWallet,
];

/** What an operator may expect of each provider. */
export const apiContracts: ApiContract[] = [softbetApi, slotegratorApi, ucrmApi, betmakersApi];

export interface PactFile {
  file: string;
  text: string;
}

function pactFile(consumer: string, provider: string, { interactions }: Contract): PactFile {
  return { file: `${consumer}-${provider}.json`, text: pactText(consumer, provider, interactions) };
}

export const walletPact = (contract: Contract) => pactFile(contract.name, 'wallet', contract);

/** The pacts of these providers, in both directions. */
export function pactFiles(names: string[]): PactFile[] {
  const isNamed = ({ name }: Contract) => names.includes(name);
  return [
    ...walletContracts.filter(isNamed).map(walletPact),
    ...apiContracts
      .filter(isNamed)
      .map((contract) => pactFile('operator', contract.name, contract)),
  ];
}
