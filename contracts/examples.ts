import { defaultGameUuid } from '../simulators/common/default-game.js';

/** The values that the pacts are written with. */
export const examples = {
  playerId: 'p_42',
  unknownPlayerId: 'p_nobody',
  playerToken: 'player-token',
  currency: 'EUR',
  otherCurrency: 'USD',
  sessionId: 'session-1',
  gameUuid: defaultGameUuid,
  tenantId: '00000000-0000-4000-8000-000000000001',
  bonusId: 'b-1001',
  time: '2026-06-01T09:30:00Z',
  expiry: '2099-01-31T23:59:00Z',
} as const;

/** Ids that a wallet remembers. Each interaction is verified with new ones in their place. */
export const ids = {
  bet: 'b0000000000000000000000000000001',
  win: 'b0000000000000000000000000000002',
  reversal: 'b0000000000000000000000000000003',
  round: 'b0000000000000000000000000000004',
  sportsBet: 'c0000000-0000-4000-8000-000000000001',
  ticket: 'c0000000-0000-4000-8000-000000000002',
  reserve: 'c0000000-0000-4000-8000-000000000003',
  confirm: 'c0000000-0000-4000-8000-000000000004',
  refundBet: 'c0000000-0000-4000-8000-000000000005',
  settleBet: 'c0000000-0000-4000-8000-000000000006',
  debit: 'c0000000-0000-4000-8000-000000000007',
  credit: 'c0000000-0000-4000-8000-000000000008',
  grant: 'd0000000-0000-4000-8000-000000000001',
  unknownBonus: 'd0000000-0000-4000-8000-000000000002',
} as const;

/** Whole units, so that they fit every currency. */
export const STAKE = 1;
export const WIN = 2;
/** What the runner gives a visiting player. */
export const CASH = 100;
