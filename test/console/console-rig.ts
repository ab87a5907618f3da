import { chromium } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { providers } from '../../simulators/index.js';
import { startReferenceWallet } from '../../src/target/reference-wallet.js';
import { parseSettings } from '../../src/core/sandbox/settings.js';
import { controlOf, p1, stagingConfig, startSimulator } from '../service/staging.js';
import { CHROMIUM } from '../support/needs.js';

const ALL = providers.map(({ name }) => name);

/** A service with every provider, which points at the reference wallet or at `walletUrl`. */
export async function startConsoleRig(
  { walletUrl, defect, config, adminToken } = {} as Record<string, unknown>,
) {
  const service = await startSimulator({ adminToken });
  const settingsFor = (origin) => parseSettings(providers, stagingConfig(origin, config, ALL));
  const startWallet = async () => {
    const options = { port: 0, defect: defect as string | undefined };
    const wallet = await startReferenceWallet(
      settingsFor('http://127.0.0.1:1'),
      service.url,
      options,
    );
    onTestFinished(() => wallet.close());
    return wallet.url;
  };
  const settings = settingsFor(walletUrl ?? (await startWallet()));
  await service.sandboxes.add('default', settings);

  const control = controlOf(
    service.url,
    adminToken ? { authorization: `Bearer ${adminToken as string}` } : {},
  );
  const own = (path) => `/sandboxes/default${path}`;
  return {
    ...service,
    ...control,
    settings,
    own,
    close: () => service.close(),
    act: (action, params = {}, faults?, player = p1) =>
      control.post(own(`/actions/${action}`), { player, params, faults }),
    cash: async (id = p1.id) => (await control.get(own(`/players/${id}`))).cash,
    link: async (provider, more = {}) =>
      (await control.post(own('/play-links'), { provider, player: p1, ...more })).url,
  };
}

/** A page that fails its test if a script throws, the policy is broken, or it leaves this machine. */
export async function openPage(url, options = {}) {
  const browser = await chromium.launch({ executablePath: CHROMIUM });
  const context = await browser.newContext({ reducedMotion: 'reduce', ...options });
  context.setDefaultTimeout(45_000);
  const page = await context.newPage();
  const [problems, requests]: [string[], string[]] = [[], []];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    if (/Content Security Policy|Trusted/.test(message.text())) problems.push(message.text());
  });
  page.on('request', (request) => requests.push(request.url()));
  onTestFinished(async () => {
    await browser.close();
    expect(problems).toEqual([]);
    expect(requests.filter((one) => !one.includes('//127.0.0.1:'))).toEqual([]);
  });
  await page.goto(url);
  const go = (name) => page.getByRole('navigation', { name: 'Pages' }).getByText(name).click();
  return { page, problems, requests, go };
}

export function press(within, name) {
  return within.getByRole('button', { name, exact: true }).first().click();
}

export function see(within, text) {
  return within.getByText(text).first().waitFor();
}
