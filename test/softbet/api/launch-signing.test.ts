import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { canonicalString, sign } from '../../../simulators/softbet/signing.js';
import { configFor, withRig } from '../../support/play-suite.js';
import { stubWallet } from '../../support/stub-wallet.js';

const providers = ['softbet'];

async function launch(simulator, gameUuid, recipe) {
  const { apiKey, secret } = configFor({ providers }, 'http://127.0.0.1:1').softbet;
  const fields = { game_uuid: gameUuid, player_id: 'p', player_name: 'A B', currency: 'EUR' };
  const headers = {
    'X-API-Key': apiKey,
    'X-Timestamp': String(Math.floor(Date.now() / 1000)),
    'X-Nonce': randomBytes(8).toString('hex'),
  };
  const signature = sign(canonicalString({ ...fields, ...headers }, recipe), secret);
  const response = await fetch(`${simulator}/api/v1/games/init`, {
    method: 'POST',
    headers: { ...headers, 'X-Sign': signature },
    body: new URLSearchParams(fields),
  });
  return JSON.stringify({ sessionId: (await response.json()).data.session_id });
}

test.for([
  ['guide', []],
  ['customerApi', ['softbet/request-signing-portable']],
])('a launch for a name with a space, signed by %s, warns of %j', async ([recipe, rules]) => {
  let simulator;
  const { origin } = await stubWallet((_fields, response, { url }, body) => {
    if (url === '/softbet') return { status: 'RC_OK', balance: '100.00' };
    if (url === '/hooks/players') response.statusCode = 201;
    if (!url.endsWith('/launch')) return { id: 'p', cash: '100.00', bonus: '0' };
    void launch(simulator, JSON.parse(body).gameUuid, recipe).then((json) => response.end(json));
  });
  const { status, findings } = await withRig({ providers, walletOrigin: origin }, (rig) => {
    simulator = rig.url;
    return rig.play('{ provider: softbet, steps: [balance] }');
  });
  expect(findings.map(({ rule }) => rule)).toEqual(rules);
  expect(status).toBe(rules.length === 0 ? 'passed' : 'warned');
});
