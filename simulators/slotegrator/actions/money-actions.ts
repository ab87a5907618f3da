import type { Action } from '../../../src/core/provider/action.js';
import { playActions } from '../../casino/actions/play-actions.js';
import { casino } from '../channel.js';
import { particulars } from './particulars.js';
import { refund, rollback } from './reversals.js';

export const moneyActions: Action[] = [...playActions(casino, particulars), refund, rollback];
