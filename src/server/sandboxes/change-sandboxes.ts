import { InputError } from '../../core/errors.js';
import { parseSettings } from '../../core/sandbox/settings.js';
import { HttpError } from '../http-error.js';
import { countPlaying } from '../runs/run-store.js';
import type { SandboxDirectory } from './sandbox-directory.js';
import { insertRow, retireRow } from './sandbox-rows.js';

/** `config` is spelled as in a config file. */
export function createSandbox(
  directory: SandboxDirectory,
  name: string,
  config: object,
  mostSandboxes: number,
): Promise<void> {
  const settings = parseSettings(directory.host.providers, config);
  const forbidden = directory.outbound.firstForbidden(settings);
  if (forbidden) {
    throw new InputError(
      `${forbidden.key}: ${forbidden.url.origin} may not be called. Add it to \`outbound.allow\` in the config, or give \`serve\` --allow-origin.`,
    );
  }
  return directory.change(async (sql, rows) => {
    if (rows.some((row) => row.name === name)) {
      throw new HttpError(409, `There is a sandbox called ${name}. Choose another name.`);
    }
    if (rows.length >= mostSandboxes) {
      const remedy = 'Delete one, or raise `retention.sandboxes`';
      throw new HttpError(409, `There are ${rows.length} sandboxes already. ${remedy}.`);
    }
    if (directory.holderOf(settings)) {
      const remedy = 'Leave the credentials out, and fresh ones are made';
      throw new HttpError(409, `Another sandbox has one of these credentials. ${remedy}.`);
    }
    await insertRow(sql, name, JSON.stringify(config));
  });
}

/** Drops all of the sandbox's state. A reset keeps its name and settings. */
export function endSandbox(
  directory: SandboxDirectory,
  name: string,
  how: 'reset' | 'delete',
): Promise<void> {
  return directory.change(async (sql, rows) => {
    const row = rows.find((one) => one.name === name);
    if (!row) throw noSuchSandbox(name);
    if (how === 'delete' && row.config === null) {
      throw new HttpError(409, `The sandbox ${name} comes from the config. Reset it instead.`);
    }
    if ((await countPlaying(sql, row.id)) > 0) {
      throw new HttpError(
        409,
        `A run is playing in ${name}, and has balances to put back. Stop it first.`,
      );
    }
    await retireRow(sql, row.id);
    if (how === 'reset') await insertRow(sql, name, row.config);
  });
}

export function noSuchSandbox(name: string): HttpError {
  return new HttpError(404, `There is no sandbox called ${name}. GET /_sim/sandboxes lists them.`);
}
