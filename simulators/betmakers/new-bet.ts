import { randomUUID } from 'node:crypto';
import { formatAmount, type Amount, type Play } from '../../src/core/index.js';
import { newId } from './ids.js';
import { settings } from './settings.js';
import type { Bet, Leg } from './state.js';

export interface BetTerms {
  odds: string;
  legs?: { odds: string; kind: Leg['kind']; event?: string }[];
  bonus: boolean;
  /** A name for its id. */
  betId?: string;
  sharedId?: boolean;
  idPattern?: string;
}

export function newBet(play: Play, amount: Amount, slip: BetTerms): Omit<Bet, 'createdAtMs'> {
  const { id, currency } = play.player;
  const stake = formatAmount(amount, currency);
  const isShared = slip.sharedId ?? settings.of(play.scope.sandbox).sharedTransactionId;
  const legs = slip.legs ?? [{ odds: slip.odds, kind: 'racing' }];
  return {
    id: slip.betId === undefined ? newId(slip.idPattern) : play.idFor(slip.betId),
    ticketId: randomUUID(),
    label: play.name === undefined ? 'the bet' : `bet ${play.name}`,
    player: { id, currency },
    scopeId: play.scope.id,
    status: 'processing',
    bonus: slip.bonus,
    legs: legs.map(({ odds, kind, event }, index) => ({
      kind,
      odds,
      eventId: randomUUID(),
      groupId: randomUUID(),
      selectionId: randomUUID(),
      eventName: event ?? `${kind === 'racing' ? 'Race' : 'Match'} ${index + 1}`,
    })),
    requested: stake,
    stake,
    sharedId: isShared ? newId(slip.idPattern) : undefined,
    idPattern: slip.idPattern,
  };
}
