import { expect, test } from 'vitest';
import { providers } from '../../simulators/index.js';
import { playSuite } from '../support/play-suite.js';
import { stubWallet } from '../support/stub-wallet.js';

test('no scenario passes on a wallet that refuses everything politely', async () => {
  const { origin } = await stubWallet(({ action }, response, { url, method }) => {
    if (url.includes('token')) return { access_token: 't', token_type: 'Bearer', expires_in: 3600 };
    if (url.includes('softbet')) {
      return action === 'balance'
        ? { status: 'RC_OK', balance: '100.00' }
        : { status: 'RC_BET_LIMIT_EXCEEDED' };
    }
    if (url.includes('slotegrator')) {
      return action === 'balance'
        ? { balance: 100 }
        : { error_code: 'INTERNAL_ERROR', error_description: 'Sorry.' };
    }
    const statusCode = (response.statusCode = method === 'GET' ? 404 : 422);
    return {
      code: url.includes('ucrm') ? 'TEMPLATE_NOT_SUPPORTED' : 'NO',
      message: 'Sorry.',
      statusCode,
    };
  });
  const all = providers.map(({ name }) => name);
  const { scenarios } = await playSuite({ providers: all, hooks: false, walletOrigin: origin });
  expect(scenarios.length).toBeGreaterThan(400);
  expect(scenarios.filter(({ status }) => status === 'passed').map(({ id }) => id)).toEqual([]);
});
