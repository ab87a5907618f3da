import type { Rule } from '../rules/rule.js';
import type { Configured } from '../provider/provider-settings.js';
import type { Changes, Fields } from './edit-fields.js';
import type { OwnHeaders } from './edit-headers.js';
import type { Irregularity } from './edits.js';

/** What a channel has to tell, so that its calls can be edited and then judged as they are sent. */
export interface Editing<Call = unknown, Reply = unknown> {
  /** The fields of the body, before any edit. */
  fieldsOf(call: Call, sandbox: Configured): Fields;
  /** The fields of a raw body, or nothing if it is not of the provider's format. */
  parse(body: string): Fields | undefined;
  /** The field that names the player. */
  playerField: string;
  /** The fields without which a call means nothing, if it has them at all. */
  essentialFields: string[];
  headersOf(sandbox: Configured): OwnHeaders;
  /** The call that `sent` amounts to, with each way in which it is irregular. */
  reread(call: Call, changes: Changes, sent: Fields): { call: Call; found: Irregularity[] };
  decisionOf(reply: Reply): 'accepted' | 'refused' | 'unknown';
  /** Broken by a refusal that moves money. */
  refusalRule: Rule;
}

export const REFUSABLE: Irregularity = { kind: 'refusable' };

export function unclearIn(field: string): Irregularity {
  return { kind: 'unclear', because: `its ${field} was changed` };
}
