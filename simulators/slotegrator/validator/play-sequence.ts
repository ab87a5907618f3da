import {
  formatAmount,
  parseInput,
  SkipScenario,
  subunitOf,
  type Action,
  type Halt,
  type Play,
} from '../../../src/core/index.js';
import { moneyActions } from '../actions/money-actions.js';
import { sequence, type Act } from './sequence.js';

/**
 * Plays the validator's steps, telling `onStep` of each. A step that a stake limit stops is left
 * there, and the next one is played. Gives the first reason why one was not played to its end.
 */
export async function playSequence(
  play: Play,
  onStep?: (heading: string, halt: Halt | undefined) => Promise<void>,
): Promise<Halt | undefined> {
  const { scope } = play;
  let skipped: Halt | undefined;
  for (const [index, [title, playStep]] of sequence.entries()) {
    const halt = await scope.despiteHalt(async () => {
      await playStep(actIn(play)).catch((error: unknown) => {
        if (!(error instanceof SkipScenario)) throw error;
        scope.halt('skip', error.message);
      });
      return scope.halted;
    });
    await onStep?.(`${index + 1}. ${title}`, halt);
    if (halt && halt.cause !== 'skip') return halt;
    skipped ??= halt;
  }
  return skipped;
}

function actIn(play: Play): Act {
  const { currency } = play.player;
  return async (name, params = {}, fault) => {
    const action: Action | undefined = moneyActions.find((one) => one.name === name);
    if (!action || play.scope.halted) return undefined;
    const { amount } = params;
    const written = {
      ...params,
      ...(typeof amount === 'number' && {
        amount: formatAmount(BigInt(amount) * subunitOf(currency), currency),
      }),
      // The validator sends the refunds of its sequence, and no others.
      ...(name === 'bet' && { onFailure: 'nothing' }),
    };
    const step = { ...play, name: undefined, faults: fault ? [fault] : [] };
    return (await action.run(parseInput(action.params, written), step)).id;
  };
}
