import { stringify } from 'yaml';
import { scratchFolder, startCli } from '../support/cli.js';
import { freePort } from '../support/free-port.js';
import { configFor } from '../support/play-suite.js';

const providers = ['softbet'];

/** `wagersim wallet` in another process, with a config for each way in. */
export async function startOwnWallet({
  scheme = 'http',
  args = [] as string[],
  config = {},
  files = {},
} = {}) {
  const origin = `${scheme}://127.0.0.1:${await freePort()}`;
  const shared = { port: await freePort(), ...config };
  const withHooks = configFor({ providers, config: shared }, origin);
  const folder = scratchFolder({
    'hooks.yaml': stringify(withHooks),
    'players.yaml': stringify(configFor({ providers, hooks: false, config: shared }, origin)),
    ...files,
  });
  await startCli(
    ['wallet', '--config', 'hooks.yaml', '--db', 'wallet.db', ...args],
    folder,
  ).listening();
  const { url, token } = withHooks.hooks;
  const hook = async (path: string, body?: object) => {
    const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
    return (
      await fetch(url + path, {
        method: body ? 'POST' : 'GET',
        headers,
        body: JSON.stringify(body),
      })
    ).json();
  };
  return { folder, hook };
}
