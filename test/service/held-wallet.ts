import { randomUUID } from 'node:crypto';
import { stubWallet } from '../support/stub-wallet.js';
import { eventually } from './staging.js';

/** A SoftBet wallet that answers each call only when the test says so. */
export async function startHeldWallet() {
  const held: ((reply?: object) => void)[] = [];
  const { origin } = await stubWallet((_fields, response) => {
    held.push((reply = { status: 'RC_OK', balance: '1.00', transaction_id: randomUUID() }) =>
      response.setHeader('content-type', 'application/json').end(JSON.stringify(reply)),
    );
  });
  /** Waits for a call, and gives what answers it. */
  const nextCall = (): Promise<(reply?: object) => void> =>
    eventually(() => held.shift() ?? Promise.reject(new Error('No call came.')));
  return { origin, nextCall };
}
