import type { z } from 'zod';
import { editsIn, type Edits } from '../edits/edits.js';
import type { Play } from './play.js';

/** Plain JSON. A step's `expect` is matched against it. */
export interface ActionResult {
  /** What a later step's `of` refers to. */
  id?: string;
  /** As the provider saw it; `failed` means that it has no usable reply. */
  outcome?: 'accepted' | 'refused' | 'failed';
  /** False if the provider made no call, so that the outcome is not the wallet's. `reason` says why. */
  sent?: boolean;
  [field: string]: unknown;
}

export type KeyOfAny<Union> = Union extends unknown ? keyof Union : never;

export const outcomeField = {
  outcome: '`accepted`, `refused`, or `failed` if there is no usable reply.',
};

/** Something that a provider can be made to do. Steps, the control API and the rest derive from it. */
export interface Action<
  Params extends z.ZodType = z.ZodType,
  Name extends string = string,
  Result extends ActionResult = ActionResult,
> {
  /** Within its provider: `bet` is `softbet.bet`. */
  name: Name;
  summary: string;
  /** It is about no player, so the control API asks for none. */
  accountWide?: true;
  /** A parameter called `of` holds ids; a scenario writes the names of earlier steps there. */
  params: Params;
  /** What each field of its result means. A step can expect no other field. */
  result?: Record<Exclude<KeyOfAny<NoInfer<Result>>, 'sent' | 'reason'>, string> &
    Record<string, string>;
  run(params: z.output<Params>, play: Play): Promise<Result>;
}

/** Keeps the name, parameters and result as types, for the TypeScript API. Leave them unannotated. */
export function defineAction<
  Params extends z.ZodType,
  Name extends string,
  Result extends ActionResult,
>(action: Action<Params, Name, Result>): Action<Params, Name, Result> {
  return {
    ...action,
    run: (params, play) => action.run(params, { ...play, edits: editsIn(params as Edits) }),
  };
}
