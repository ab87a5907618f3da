import { playSuite } from '../support/play-suite.js';
import { startHurriedWallet } from './hurried-wallet.js';

export { BUGS } from './hurried-wallet.js';

export const TITLES = {
  'refund paid again': 'A refund that is delivered again moves its money again',
  'unknown bet refunded': 'A reversal of an unknown or refused transaction moves money',
  'rollback not booked': 'A rollback does not undo exactly what it names',
  'no lock': 'Calls that overlap overwrite one another',
  'balance as a string': 'The balance in a reply has the wrong JSON type',
  'zero refused': 'An amount of zero is refused',
  'values trimmed': 'Values are trimmed or dropped before the signature is checked',
};

export const merchant = { merchantId: 'merchant-1', merchantKey: 'a-key-for-tests-only' };
const players = ['1001', '1002'].map((id) => ({ id, currency: 'EUR' }));

export async function playHurried(bugs: string[]) {
  const wallet = await startHurriedWallet(bugs, merchant);
  try {
    const config = { slotegrator: merchant, players };
    const setup = { providers: ['slotegrator'], hooks: false, walletOrigin: wallet.origin, config };
    return { report: await playSuite(setup), balances: wallet.balances };
  } finally {
    wallet.close();
  }
}
