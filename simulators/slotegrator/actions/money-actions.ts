import type { z } from 'zod';
import type { Action } from '../../../src/core/provider/action.js';
import { playActions } from '../../casino/actions/play-actions.js';
import { casino } from '../channel.js';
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

const play = playActions(casino, particulars) as Particular<
  ReturnType<typeof playActions>[number]
>[];

export const moneyActions = [...play, ...reversalActions];
