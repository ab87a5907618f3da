import type { Provider } from '../../src/core/index.js';
import { actions } from './actions/index.js';
import { api } from './api/index.js';
import { auditReports } from './audit-reports.js';
import { channel } from './channel.js';
import { cleanUp, ping } from './housekeeping.js';
import { moveSet } from './moves.js';
import { nightly } from './reconciliation.js';
import { recorder } from './recorder.js';
import { rules } from './rules.js';
import { settings } from './settings.js';
import * as state from './state.js';
import { traffic } from './traffic.js';

export const ucrm: Provider = {
  name: 'ucrm',
  title: 'UCRM',
  role: 'bonuses',
  settings,
  rules: Object.values(rules),
  actions,
  channels: [channel],
  timers: [nightly],
  collections: Object.values(state),
  api,
  moveSet,
  recorder,
  ping,
  audit: auditReports,
  cleanUp,
  traffic,
};
