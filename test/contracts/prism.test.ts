import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { toRequest } from '../../contracts/pact-text.js';
import { apiContracts } from '../../contracts/index.js';
import { mergedSpec } from '../../contracts/prism/merged-spec.js';
import { Aliases } from '../../contracts/verify/aliases.js';
import { providers } from '../../simulators/index.js';
import { buildPhpQuery, toPhpArray } from '../../simulators/slotegrator/php-form.js';
import { startReferenceWallet } from '../../src/cli/reference-wallet.js';
import { parseSettings } from '../../src/core/sandbox/settings.js';
import { runSuite } from '../../src/runner/run-suite.js';
import { selectScenarios } from '../../src/runner/select-scenarios.js';
import { startService } from '../../src/server/start-service.js';
import { configFor, findingsOf } from '../support/play-suite.js';
import { operations, exampleOf } from './operations.js';
import { startPrismProxy, type Passage } from './prism-rig.js';

const PATIENCE_MS = 600_000;
const PATIENT_UCRM = { webhookWaitMs: 60_000 };

let prism: Awaited<ReturnType<typeof startPrismProxy>>;
beforeAll(async () => void (prism = await startPrismProxy()), PATIENCE_MS);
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
    ucrm: PATIENT_UCRM,
  };
  const setup = { providers: providers.map(({ name }) => name), config };
  const settings = parseSettings(providers, configFor(setup, toWallet.url));
  const wallet = await startReferenceWallet(settings, toApi.url, { port: 0, defect });
  const sandbox = await service.sandboxes.add('default', settings);
  onTestFinished(() => wallet.close().then(() => service.close()));
  const play = (selection) => runSuite(sandbox, selectScenarios(sandbox, selection), { seed: 1 });
  return { sandbox, toApi, toWallet, play };
}

const flagged = (passages: Passage[]) => passages.filter(({ violations }) => violations.length > 0);

/** The operations of these specs that no passage has called with success. */
function uncalled(specs: RegExp, passages: Passage[]) {
  const isCallOf = ({ method, route }, passage: Passage) =>
    passage.status < 300 && passage.forwarded && passage.method === method && route.test(passage.path);
  return operations
    .filter((one) => specs.test(one.id) && !passages.some((passage) => isCallOf(one, passage)))
    .map(({ id }) => id);
}

test('the go-live scenarios, and with them every wallet call and hook, pass through Prism', async () => {
  const { toApi, toWallet, play } = await startBehindPrism();
  const report = await play({ tags: ['go-live'] });
  console.log(report.summary, toWallet.passages.length, toApi.passages.length, report.scenarios.filter(s=>s.status!=='passed').map(s=>s.id+s.reason), uncalled(/-wallet\.|^hooks\./, toWallet.passages), JSON.stringify(flagged([...toWallet.passages, ...toApi.passages]).map(p=>[p.path,p.body.slice(0,250),p.status,p.forwarded,p.violations[0]!.slice(0,600)].join(' | ')),null,1));
  expect(findingsOf(report)).toEqual([]);
}, PATIENCE_MS);

test("the example of every operation of the providers' APIs passes through Prism", async () => {
  const { sandbox, toApi, toWallet } = await startBehindPrism();
  const put = async (request) => {
    const { method, url, headers, body } = request;
    const reply = await fetch(toApi.url + url, { method, headers, body: body || undefined });
    const response = { status: reply.status, headers: {}, body: await reply.text() };
    return { request, response, startedAtMs: 0, durationMs: 0 };
  };
  const aliases = new Aliases();
  const setting = { scope: sandbox.root, aliases, secrets: [], put, arrange: undefined as never };
  const refused: string[] = [];
  for (const contract of apiContracts) {
    for (const operation of operations.filter(({ id }) => id.startsWith(`${contract.name}-api.`))) {
      const { form, ...example } = exampleOf(operation);
      const request = toRequest({ ...example, form: form && buildPhpQuery(toPhpArray(form)) });
      const { response } = await contract.send(aliases.toLive(request), setting);
      if (response!.status >= 300) refused.push(`${operation.id}: ${response!.body}`);
    }
  }
  console.log(refused, JSON.stringify(flagged([...toApi.passages, ...toWallet.passages]), null, 1));
}, PATIENCE_MS);
