import type { Transaction } from '../../src/core/index.js';
import { keyOf, type BetMakersCall, type Route } from './call.js';
import { newId } from './ids.js';
import { wireOddsOf } from './odds.js';
import { settings } from './settings.js';
import { bets, type Bet, type BetStatus, type Leg } from './state.js';

// BetMakers publishes no table of ids. These are the ones in its example, but for the multi.
const BET_TYPES = { single: 2, multi: 3 };
const UNRESULTED_STATUS_ID = 7;
const OPEN_SELECTION_STATUS_ID = 1;
const SHARING: Route[] = ['reserve', 'confirm', 'refundBet'];

export const products: Record<Leg['kind'], { legType: string; productKeyword: string }> = {
  racing: { legType: 'Racing', productKeyword: 'TBF' },
  sport: { legType: 'Sports', productKeyword: 'FIXED' },
};

type InSandbox = Pick<Transaction, 'sandbox'>;

/** A step in a bet's life: the bet as it is to be, and the call that tells the wallet. */
export interface BetMove {
  bet: Bet;
  call: BetMakersCall;
}

export function callFor(
  tx: InSandbox,
  bet: Bet,
  route: Route,
  what: string,
  amount: string,
): BetMakersCall {
  const { id: betId, player, bonus, sharedId, idPattern } = bet;
  return {
    route,
    label: `the ${what} of ${bet.label}`,
    player,
    betId,
    bonus,
    amount,
    transactionId: (SHARING.includes(route) ? sharedId : undefined) ?? newId(idPattern),
    idPattern,
    sharesIdUnasked: sharedId !== undefined && !settings.of(tx.sandbox).sharedTransactionId,
  };
}

export function confirming(tx: InSandbox, bet: Bet, amount: string): BetMove {
  const confirmation = { reserved: bet.stake, betMetadata: betMetadataOf(tx, bet) };
  return {
    bet: { ...bet, status: 'processing' },
    call: { ...callFor(tx, bet, 'confirm', 'confirm', amount), confirmation },
  };
}

export function refunding(
  tx: Transaction,
  bet: Bet,
  status: BetStatus,
  amount = bet.stake,
): BetMove {
  return {
    // A further refund, which only a tester sends, is a call of its own.
    bet: { ...bet, status, sharedId: undefined },
    call: callFor(tx, bet, 'refundBet', 'refund', amount),
  };
}

/** Books the move. Its call is still to be delivered. */
export async function book(tx: Transaction, { bet, call }: BetMove): Promise<BetMakersCall> {
  await tx.records.put(bets, bet.id, { ...bet, awaiting: keyOf(call) });
  return call;
}

/** To the second, as BetMakers writes it. */
export function timestampOf(timeMs: number): string {
  return new Date(timeMs).toISOString().replace(/\.\d+Z$/, 'Z');
}

function betMetadataOf(tx: InSandbox, bet: Bet) {
  return {
    id: bet.id,
    ticketId: bet.ticketId,
    tenantId: settings.of(tx.sandbox).tenantId,
    userId: bet.player.id,
    betTypeId: bet.legs.length > 1 ? BET_TYPES.multi : BET_TYPES.single,
    statusId: UNRESULTED_STATUS_ID,
    createdAt: timestampOf(bet.createdAtMs),
    fixedOdds: wireOddsOf(bet),
    legs: bet.legs.map(({ kind, odds, eventId, groupId, selectionId }) => ({
      betTypeId: BET_TYPES.single,
      eventId,
      ...products[kind],
      processedDividend: 0,
      marketId: kind === 'sport' ? groupId : null,
      selection: [
        {
          statusId: OPEN_SELECTION_STATUS_ID,
          fixedOdds: Number(odds),
          selectionId: [selectionId],
          margin: 0,
          position: 0,
          lineTypeId: 0,
          line: 0,
        },
      ],
    })),
  };
}
