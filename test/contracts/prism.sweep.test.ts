import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { apiContracts } from '../../contracts/index.js';
import { toRequest } from '../../contracts/pact-text.js';
import { recordGrant } from '../../contracts/ucrm/record-grant.js';
import { Aliases } from '../../contracts/verify/aliases.js';
import { providers } from '../../simulators/index.js';
import { buildPhpQuery, toPhpArray } from '../../simulators/slotegrator/php-form.js';
import { startReferenceWallet } from '../../src/target/reference-wallet.js';
import { parseSettings } from '../../src/core/sandbox/settings.js';
import { runSuite } from '../../src/runner/run-suite.js';
import { selectScenarios } from '../../src/runner/select-scenarios.js';
import { startService } from '../../src/server/start-service.js';
import { configFor, findingsOf } from '../support/play-suite.js';
import { exampleOf, operations } from './operations.js';
import { startPrism, startPrismProxy, type Passage } from './prism-rig.js';

vi.setConfig({ testTimeout: 900_000, hookTimeout: 600_000 });

let prism: Awaited<ReturnType<typeof startPrismProxy>>;
beforeAll(async () => void (prism = await startPrismProxy()));
afterAll(() => prism.close());

/** The simulators and the reference wallet, which reach each other only through Prism. */
async function startBehindPrism(defect?: string) {
  const service = await startService({ host: '127.0.0.1', port: 0 });
  const toApi = await prism.before(() => service.url);
  const toWallet = await prism.before(() => wallet.url);
  const jwksUrl = `${toWallet.url}/betmakers/.well-known/jwks.json`;
  const config = {
    softbet: { rateLimit: 0 },
    betmakers: { jwksUrl, jwtClientId: 'client-1' },
    ucrm: { webhookWaitMs: 60_000 },
  };
  const setup = { providers: providers.map(({ name }) => name), config };
  const settings = parseSettings(providers, configFor(setup, toWallet.url));
  const wallet = await startReferenceWallet(settings, toApi.url, { port: 0, defect });
  const sandbox = await service.sandboxes.add('default', settings);
  onTestFinished(() => wallet.close().then(() => service.close()));
  const play = (selection) => runSuite(sandbox, selectScenarios(sandbox, selection), { seed: 1 });
  return { sandbox, toApi, toWallet, play };
}

const flagged = (passages: Passage[]) =>
  passages.filter(({ violations, forwarded }) => violations.length > 0 || !forwarded);

/** Some scenarios leave a credential out, or spoil an amount, to see the wallet refuse. */
function isSpoilt({ path, headers, body }: Passage) {
  const credentials = path.startsWith('/ucrm') ? ['x-ucrm-signature'] : ['x-sign', 'authorization'];
  const isOpen = /auth\/token|jwks/.test(path) || credentials.some((name) => name in headers);
  return !isOpen || /"amount(_subunit)?":(-|"ten")/.test(body);
}

/** The operations of these specs that have not been called with success. */
function uncalled(specs: RegExp, passages: Passage[]) {
  const succeeded = passages.filter(({ status, forwarded }) => forwarded && status < 300);
  return operations
    .filter(({ id }) => specs.test(id))
    .filter(
      ({ method, route }) =>
        !succeeded.some((one) => one.method === method && route.test(one.path)),
    )
    .map(({ id }) => id);
}

function requestOf(operation) {
  const { form, ...example } = exampleOf(operation);
  return toRequest({ ...example, form: form && buildPhpQuery(toPhpArray(form)) });
}

test('the go-live scenarios, every wallet call and every hook pass through Prism', async () => {
  const { toApi, toWallet, play } = await startBehindPrism();
  // These two make the calls that no go-live scenario does.
  const others = ['softbet/expired-session', 'ucrm/deposit-match'];
  // That one leaves fields out of the token request.
  const goLive = { tags: ['go-live'], exclude: ['betmakers/wrong-client'] };
  for (const report of [await play(goLive), await play({ selectors: others })]) {
    expect(findingsOf(report)).toEqual([]);
    expect(report.summary.passed).toBe(report.scenarios.length);
  }
  expect(flagged(toApi.passages)).toEqual([]);
  expect(flagged(toWallet.passages)).toEqual(toWallet.passages.filter(isSpoilt));
  expect(uncalled(/-wallet\.|^hooks\./, toWallet.passages)).toEqual([]);
});

test("the example of every operation of the providers' APIs succeeds through Prism", async () => {
  const { sandbox, toApi, toWallet } = await startBehindPrism();
  const put = async (request) => {
    const { method, url, headers, body } = request;
    const reply = await fetch(toApi.url + url, { method, headers, body: body || undefined });
    const response = { status: reply.status, headers: {}, body: await reply.text() };
    return { request, response, startedAtMs: 0, durationMs: 0 };
  };
  const aliases = new Aliases();
  const setting = { scope: sandbox.root, aliases, secrets: [], put, arrange: undefined as never };
  const example = (id) => exampleOf(operations.find((one) => one.id === id)!);
  const { player_id: playerId } = example('softbet-api.launchGame').form;
  const { campaign_id: campaignId } = example('softbet-api.cancelFreeSpins').form;
  await recordGrant(
    sandbox.root,
    example('ucrm-api.receiveBonusEvent').json.grant_id,
    playerId,
    'pending',
  );
  aliases.set(playerId, 'p_1');

  for (const contract of apiContracts) {
    for (const operation of operations.filter(({ id }) => id.startsWith(`${contract.name}-api.`))) {
      const { response } = await contract.send(aliases.toLive(requestOf(operation)), setting);
      const campaign = JSON.parse(response!.body).data?.campaign;
      if (campaign) aliases.set(campaignId, campaign.id);
    }
  }
  expect(flagged(toApi.passages)).toEqual([]);
  expect(uncalled(/-api\./, toApi.passages)).toEqual([]);
  // Slotegrator's self-validation has called the wallet.
  expect(flagged(toWallet.passages).filter((one) => !isSpoilt(one))).toEqual([]);
});

test.each([
  ['balance-as-number', 'softbet', 'balance'],
  ['refusal-shapeless', 'betmakers', 'statusCode'],
])('Prism flags the replies of a wallet with the defect %s', async (defect, provider, field) => {
  const { toWallet, play } = await startBehindPrism(defect);
  await play({ selectors: [`${provider}/insufficient-funds`] });
  expect(
    flagged(toWallet.passages)
      .flatMap(({ violations }) => violations)
      .join(),
  ).toMatch(new RegExp(`VIOLATIONS.*${field}`));
});

test('the mocks answer the example of every operation with a success', async () => {
  const mock = await startPrism('mock');
  onTestFinished(mock.close);
  const names =
    'X-API-Key X-Merchant-Id X-Timestamp X-Nonce X-Sign X-UCRM-Timestamp X-UCRM-Signature';
  const credentials = Object.fromEntries(names.split(' ').map((name) => [name, '1780000000']));
  const refused: string[] = [];
  for (const operation of operations) {
    const { method, url, headers, body } = requestOf(operation);
    const reply = await fetch(mock.url + url, {
      method,
      body: body || undefined,
      headers: {
        ...headers,
        ...credentials,
        'X-API-Key': 'bc_live_0a1b2c3d',
        Authorization: 'Bearer 1',
      },
    });
    const text = await reply.text();
    const violations = reply.headers.get('sl-violations');
    if (!reply.ok || violations) refused.push(`${operation.id}: ${violations ?? text}`);
  }
  expect(refused).toEqual([]);
});
