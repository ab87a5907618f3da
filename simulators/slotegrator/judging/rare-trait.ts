import { fitsCurrency, type Rule } from '../../../src/core/index.js';
import type { CasinoCall } from '../../casino/call.js';
import { hasBroken, roundOf, type Case } from '../../casino/judging/case.js';
import { rules } from '../rules.js';

const LONGEST_FLAT_SORTED = 10;

const balanceWithoutSession: Rule = {
  ...rules.optionalFieldsNotNeeded,
  advice:
    'Find the player by player_id. If Slotegrator has agreed to send you session_id on balance calls, set balanceNeedsSession in the config.',
};

/** What is rare about a valid call, with the rule to blame if it is turned down. The mild come first. */
export function rareTrait(one: Case<CasinoCall>): [Rule, string] | undefined {
  const { call, amount } = one;
  const omission: [Rule, string] | undefined = call.omit?.length
    ? [rules.optionalFieldsNotNeeded, `it may come without ${call.omit.join(' or ')}`]
    : undefined;
  if (call.action === 'balance') return omission && [balanceWithoutSession, omission[1]];

  if (!fitsCurrency(amount, call.player.currency)) {
    return [rules.extraDecimalsBooked, 'an amount may have four decimals'];
  }
  if (call.type === 'freespin') return [rules.freeSpinsAccepted, 'it belongs to a free spin'];
  // A wallet that refuses plain calls of this sort is not refusing their traits.
  if (
    call.action !== 'bet' &&
    call.action !== 'win' &&
    hasBroken(one, rules.idleReversalAccepted)
  ) {
    return undefined;
  }
  if (omission) return omission;
  if (call.unknownGame) return [rules.unknownGameAccepted, 'its game need not be known'];
  if (call.astray === 'round') return [rules.refundInAnyRound, "its round need not be its bet's"];
  if (call.listed && call.listed.length > LONGEST_FLAT_SORTED) {
    return [rules.longListAccepted, `its ${call.listed.length} entries were rightly signed`];
  }
  if (call.type !== undefined && call.type !== 'bet' && call.type !== 'win') {
    return [rules.everyTypeAccepted, `${call.type} is a documented type`];
  }
  const { sessionId = call.sessionId } = roundOf(one, call.roundId);
  return sessionId === call.sessionId
    ? undefined
    : [rules.anySessionAccepted, 'a round may outlast its game session'];
}
