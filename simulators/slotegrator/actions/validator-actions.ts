import { z } from 'zod';
import { defineAction } from '../../../src/core/index.js';
import { playSequence } from '../validator/play-sequence.js';
import { validate } from '../validator/validate.js';

const selfValidate = defineAction({
  name: 'self-validate',
  summary: "Play the sequence of Slotegrator's validator.",
  params: z.strictObject({}),
  result: {
    success: 'Outside a scenario, whether every step passed.',
    log: 'Outside a scenario, a line for each step.',
  },
  async run(_params, play) {
    const { scope, player } = play;
    if (!scope.accountOf(player.id, player.currency).read) return validate(scope.sandbox, player);
    // In a scenario the calls are audited and reported as any others.
    const halt = await playSequence(play);
    if (halt) scope.halt(halt.cause, halt.reason);
    return {};
  },
});

export const validatorActions = [selfValidate];
