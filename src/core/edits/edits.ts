import { z } from 'zod';
import type { Forgery } from '../faults/fault.js';
import { anyText, headerName, headerValue, oneOrMore, text } from '../input/fields.js';

/** The parameters by which any action that calls the wallet changes what is sent. */
export const editParams = {
  extra: z
    .record(z.string(), z.unknown())
    .optional()
    .describe("Fields to add, or to send in place of the call's own."),
  omit: oneOrMore(text).optional().describe('Fields to leave out.'),
  rawBody: anyText.optional().describe('Text to send as the whole body.'),
  headers: z
    .record(headerName, headerValue.nullable())
    .optional()
    .describe('Headers to add or replace. `null` leaves one out.'),
};

export type Edits = z.output<z.ZodObject<typeof editParams>>;

/** The edits among an action's parameters, if there are any. */
export function editsIn({ extra, omit, rawBody, headers }: Edits): Edits | undefined {
  return (extra ?? omit ?? rawBody ?? headers) === undefined
    ? undefined
    : { extra, omit, rawBody, headers };
}

/** How an edited call departs from the contract, which decides how it is judged. */
export type Irregularity =
  /** It may be refused. If it is accepted, it is judged as usual. */
  | { kind: 'refusable' }
  /** It names a stranger, but has the player's session or token, by which a wallet may go. */
  | { kind: 'misnamed' }
  /** It may be refused. If it is accepted, the contract does not say what becomes of the money. */
  | { kind: 'unclear'; because: string; otherPlayerId?: string }
  /** No wallet can make sense of it, so it should be refused. */
  | { kind: 'invalid'; because: string }
  | { kind: 'forged'; forgery: Forgery };

/** What edits leave on a call. Its own fields then say what is really sent. */
export interface Edited {
  /** As they were given. */
  edits?: Edits;
  /** Fields that the contract does not list. */
  extra?: Record<string, unknown>;
  /** Fields that are left out, by their dotted paths. */
  omit?: string[];
  irregularity?: Irregularity;
}

/** Such a call is not the provider's: it leaves no record there, and is not retried. */
export function isDisowned({ irregularity }: Edited): boolean {
  return irregularity?.kind === 'invalid' || irregularity?.kind === 'forged';
}
