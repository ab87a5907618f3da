import { awaitRedelivery } from './await-redelivery.js';
import { bonusActions } from './bonus-actions.js';
import { eventActions } from './event-actions.js';
import { grantActions } from './grant-actions.js';
import { reconciliationActions } from './reconciliation-actions.js';
import { webhookActions } from './webhook-actions.js';

export const actions = [
  ...grantActions,
  ...bonusActions,
  ...webhookActions,
  awaitRedelivery,
  ...reconciliationActions,
  ...eventActions,
];
