import type { z } from 'zod';
import type { Action, Edits } from '../../../src/core/index.js';
import { playActions } from '../../casino/actions/play-actions.js';
import { casino } from '../channel.js';
import { settings } from '../settings.js';
import { particulars } from './particulars.js';
import { reversalActions } from './reversal-actions.js';

type Particulars = typeof particulars;

/** The type of a casino's action with Slotegrator's own parameters in it. */
type Particular<Shared> =
  Shared extends Action<infer Params, infer Name extends keyof Particulars, infer Result>
    ? Action<
        z.ZodType<unknown, z.input<Params> & z.input<z.ZodObject<Particulars[Name]>>>,
        Name,
        Result
      >
    : Shared;

/** A merchant who has the option gets session_id on every balance call, whatever a step leaves out. */
function keepingSession(balance: Action): Action {
  return {
    ...balance,
    run(params, play) {
      const { omit, ...rest } = params as Edits;
      const isKept = settings.of(play.scope.sandbox).balanceNeedsSession;
      return balance.run(
        { ...rest, omit: isKept ? omit?.filter((field) => field !== 'session_id') : omit },
        play,
      );
    },
  };
}

const play = playActions(casino, particulars).map((action) =>
  action.name === 'balance' ? keepingSession(action) : action,
) as Particular<ReturnType<typeof playActions>[number]>[];

export const moneyActions = [...play, ...reversalActions];
