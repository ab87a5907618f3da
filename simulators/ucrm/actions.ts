import { awaitWebhook } from './actions/await-webhook.js';
import { cancel, inspect, reconcile, status } from './actions/bonus-actions.js';
import { deposit, depositMatch, readEvents } from './actions/event-actions.js';
import { grant, resend } from './actions/grant-actions.js';
import { hold, release } from './actions/hold-actions.js';

export const actions = [
  grant,
  resend,
  cancel,
  status,
  awaitWebhook,
  hold,
  release,
  reconcile,
  inspect,
  deposit,
  depositMatch,
  readEvents,
];
