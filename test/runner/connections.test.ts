import { expect, test } from 'vitest';
import { checkConnection } from '../../src/runner/check-connection.js';
import { playerSource } from '../../src/runner/players/player-source.js';
import { isGone } from '../../src/runner/wallet-absence.js';
import { playSuite, withRig, type Setup } from '../support/play-suite.js';
import { stubWallet } from '../support/stub-wallet.js';

function diagnose(setup: Setup) {
  return withRig(setup, async ({ sandbox }) => {
    const players = await playerSource(sandbox, sandbox.providers);
    return checkConnection(sandbox, players, sandbox.providers[0]!, true);
  });
}

const page = [404, '<pre>Cannot GET /x</pre>'] as const;
const notFound = [404, '{"code":"NOT_FOUND"}'] as const;
const gateway = [502, '<h1>Bad gateway</h1>'] as const;
const wrongUrl = /POST http:\S+ gave HTTP 404. Is `walletUrl` right/;

// The wallet gives these replies in turn, and then the last one again.
test.each([
  ['softbet', [page], 'misconfigured', wrongUrl],
  ['slotegrator', [notFound], 'misconfigured', wrongUrl],
  ['betmakers', [page], 'misconfigured', wrongUrl],
  ['betmakers', [[401, '{}']], 'misconfigured', /`clientSecret`/],
  ['ucrm', [page], 'doubtful', /`walletUrl`/],
  ['ucrm', [gateway], 'unreachable', /Is the wallet running/],
  ['ucrm', [gateway, [401, '']], 'faulty', /gave HTTP 502, not 404/],
  ['ucrm', [page, [401, '']], 'ok', /gave HTTP 404 in/],
  ['ucrm', [page, page, [400, '{}']], 'ok', /gave HTTP 404 in/],
  ['ucrm', [notFound], 'doubtful', /`walletUrl`/],
  ['softbet', [gateway], 'unreachable', /Is the wallet running/],
  ['softbet', [[200, '{"status":"RC_INVALID_CURRENCY"}']], 'faulty', /Does the player hold EUR/],
  ['hooks', [[401, '']], 'misconfigured', /^The hook .*`hooks.token`/],
  ['hooks', [page], 'misconfigured', /HTTP 404. Is `hooks.url` right/],
  [
    'hooks',
    [
      [201, '{"id":"p"}'],
      [500, ''],
    ],
    'misconfigured',
    /call SoftBet at http.*`port`/,
  ],
] as const)('%s, answered with %j, is %s', async (name, replies, state, message) => {
  const left = [...replies];
  const { origin } = await stubWallet((_fields, response) => {
    const [status, body] = left.length > 1 ? left.shift()! : left[0]!;
    response.writeHead(status).end(body);
  });
  const hooks = name === 'hooks';
  expect(
    await diagnose({ providers: [hooks ? 'softbet' : name], hooks, walletOrigin: origin }),
  ).toMatchObject({
    state,
    message: expect.stringMatching(message),
  });
});

test('a refusal that may be a defect is one problem, which shows the string that was signed', async () => {
  const { origin } = await stubWallet(() => ({ status: 'RC_INVALID_REQUEST' }));
  const setup = { providers: ['softbet'], hooks: false, walletOrigin: origin };
  const { summary, problems } = await playSuite(setup, ['softbet/refund', 'softbet/stale-calls']);
  expect(summary).toMatchObject({ failed: 1, skipped: 2 });
  expect(problems).toMatchObject([
    { advice: expect.stringMatching(/same secret.* X-API-Key=\S+&action=balance&/) },
  ]);
});

test('a reserve whose reply is lost is refunded, and a wallet that is up is not said to be gone', async () => {
  const paths: string[] = [];
  const { origin } = await stubWallet((_fields, response) => {
    const { method, url = '' } = response.req;
    paths.push(`${method} ${url}`);
    if (url.includes('token')) {
      return { access_token: 'token', token_type: 'Bearer', expires_in: 60 };
    }
    if (method === 'GET') return {};
    response.destroy();
  });
  await withRig(
    { providers: ['betmakers'], hooks: false, walletOrigin: origin },
    async ({ sandbox }) => {
      const players = await playerSource(sandbox, sandbox.providers);
      await checkConnection(sandbox, players, sandbox.providers[0]!);
      expect(paths.splice(0).slice(1)).toEqual([
        expect.stringMatching(/reserve/i),
        expect.stringMatching(/refund/i),
      ]);
      expect(await isGone(sandbox, [...sandbox.providers])).toBe(false);
      expect(paths).toEqual(['GET /betmakers']);
    },
  );
});
