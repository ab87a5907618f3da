import { catalogueOf } from '../../../simulators/casino/catalogue/catalogue-of.js';
import type { LaunchedGame } from '../../../simulators/casino/launch-links.js';
import { settings as slotegrator } from '../../../simulators/slotegrator/settings.js';
import { settings as softbet } from '../../../simulators/softbet/settings.js';
import type { Sandbox } from '../../core/sandbox/sandbox.js';

/** The catalogue's entry for a launched slot. One that it lacks has every feature. */
export async function findGame(sandbox: Sandbox, { provider, gameUuid }: LaunchedGame) {
  const settings = (provider === 'softbet' ? softbet : slotegrator).of(sandbox);
  return (await catalogueOf(settings).find(gameUuid)) ?? { name: 'Slot', hasBonusBuy: true };
}
