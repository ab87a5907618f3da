import { randomUUID } from 'node:crypto';
import { formatAmount, type Amount } from '../../src/core/money/amount.js';
import type { Play } from '../../src/core/provider/play.js';
import type { Slip } from './actions/slip.js';
import { settings } from './settings.js';
import type { Bet } from './state.js';

export function newBet(
  play: Play,
  amount: Amount,
  slip: Pick<Slip, 'odds' | 'legs' | 'bonus' | 'betId' | 'sharedId'>,
): Omit<Bet, 'createdAtMs'> {
  const { id, currency } = play.player;
  const stake = formatAmount(amount, currency);
  const isShared = slip.sharedId ?? settings.of(play.scope.sandbox).sharedTransactionId;
  const legs = slip.legs ?? [{ odds: slip.odds, kind: 'racing' }];
  return {
    id: slip.betId === undefined ? randomUUID() : play.idFor(slip.betId),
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
    sharedId: isShared ? randomUUID() : undefined,
  };
}
