import { amountOf, type Check } from '../../../src/core/index.js';
import type { BetMakersCall } from '../call.js';
import type { Rules } from '../rules.js';
import { isPlainType, PLAIN_AMOUNT, type Trial } from './play-trial.js';

/** What an experiment has shown a wallet to turn a call down for. */
export interface Culprit extends Pick<Check, 'kind' | 'title' | 'advice'> {
  rule?: keyof Rules;
  /** Follows "was refused, though". */
  because: string;
}

/** One way in which a call differs from the plainest of its route. */
export interface Trait extends Culprit {
  trial: Omit<Trial, 'route'>;
}

const FEWEST_OF_MANY_LEGS = 5;

export function traitsOf(call: BetMakersCall): Trait[] {
  const { route, extra, bonus, transactionType, confirmation } = call;
  const amount = amountOf(call.amount);
  const legs = confirmation?.betMetadata.legs ?? [];
  const racingLegs = (length: number) => ({
    terms: { legs: Array.from({ length }, () => ({ odds: '1.01', kind: 'racing' as const })) },
  });
  const traits: (Trait | false | undefined)[] = [
    extra && {
      trial: { extra },
      rule: 'unknownFieldsAccepted',
      because: 'unknown fields must be tolerated',
    },
    amount === 0n && {
      trial: { amount },
      rule: 'zeroAmountAccepted',
      because: 'a lost bet is settled with zero',
    },
    amount > 0n &&
      amount < PLAIN_AMOUNT &&
      route !== 'reserve' && {
        trial: { amount },
        kind: 'small-amount',
        title: 'A {call} of less than 1.00 is refused',
        because: 'any number of cents is valid',
        advice: 'Amounts are cents, from 1 up. Apply a minimum stake to the reserve only.',
      },
    !isPlainType(call) && {
      trial: { transactionType },
      kind: `type-${transactionType ?? ''}`,
      title: `A {call} of the type ${transactionType ?? ''} is refused`,
      because: `${transactionType ?? ''} is a documented type`,
      advice:
        "Take every transactionType in the document's tables. The route alone gives the direction.",
    },
    bonus && {
      trial: { terms: { bonus } },
      kind: 'bonus-bet',
      title: 'A {call} with bonusFlag true is refused',
      because: 'every call may be for a bonus bet',
      advice: 'Handle bonusFlag on all six routes, and check funds in the balance that it names.',
    },
    confirmation &&
      amount < amountOf(confirmation.reserved) && {
        trial: { isPartial: true },
        kind: 'partial-confirm',
        title: 'A confirm of less than was reserved is refused',
        because: 'BetMakers may accept only part of a stake',
        advice: "Charge the confirm's amount, and release the rest of the hold.",
      },
    legs.some(({ legType }) => legType === 'Sports') && {
      trial: { terms: { legs: [{ odds: '2', kind: 'sport' }] } },
      kind: 'sports-leg',
      title: 'The confirm of a bet on a match is refused',
      because: 'a leg may be of any type',
      advice:
        'Keep betMetadata as it comes. The example is of a race, and its values are not the only ones.',
    },
    legs.length > 1 && {
      trial: racingLegs(2),
      kind: 'multi',
      title: 'The confirm of a multi is refused',
      because: 'a bet may have several legs',
      advice: 'Take any number of legs and any betTypeId in betMetadata.',
    },
    legs.length >= FEWEST_OF_MANY_LEGS && {
      trial: racingLegs(legs.length),
      kind: 'many-legs',
      title: 'The confirm of a multi with many legs is refused',
      because: 'a bet may have many legs',
      advice:
        "Raise the limits on the body's size, on a list's length and on the column that keeps betMetadata.",
    },
  ];
  return traits.filter((trait) => !!trait);
}

/** What came before a call may be what the wallet turns it down for, or ignores it for. */
export function historyOf(call: BetMakersCall, wasForged: boolean): Culprit | undefined {
  if (wasForged) {
    return { rule: 'refusalForgotten', because: 'only a forged copy of it had come before' };
  }
  if (call.idPattern === undefined) return undefined;
  return {
    rule: 'distinctCallsApplied',
    kind: 'similar-ids',
    title: 'Ids that differ in only a few digits are taken for one another',
    because: "its ids only resemble an earlier call's",
    advice:
      'Keep transactionId and betId whole, as text of 36 characters or as UUIDs. Never pass them through a number.',
  };
}
