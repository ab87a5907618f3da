import type { actions as betmakersActions } from './betmakers/actions/index.js';
import type { settings as betmakersSettings } from './betmakers/settings.js';
import type { actions as slotegratorActions } from './slotegrator/actions/index.js';
import type { settings as slotegratorSettings } from './slotegrator/settings.js';
import type { actions as softbetActions } from './softbet/actions/index.js';
import type { settings as softbetSettings } from './softbet/settings.js';
import type { actions as ucrmActions } from './ucrm/actions/index.js';
import type { settings as ucrmSettings } from './ucrm/settings.js';

/** What the list of providers forgets: the types of each one's actions and settings. */
export interface ProviderTypes {
  softbet: { actions: typeof softbetActions; settings: typeof softbetSettings };
  slotegrator: { actions: typeof slotegratorActions; settings: typeof slotegratorSettings };
  ucrm: { actions: typeof ucrmActions; settings: typeof ucrmSettings };
  betmakers: { actions: typeof betmakersActions; settings: typeof betmakersSettings };
}
