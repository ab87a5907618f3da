import type { Channel } from '../delivery/channel.js';
import type { Amount } from '../money/amount.js';
import type { Rule } from '../rules/rule.js';
import type { Play } from './play.js';

/** What a provider sends under `wagersim load`. Its calls leave no record in the store. */
export interface Traffic {
  /** Its calls change how the wallet treats a player's other money, so it shares no fresh player. */
  playsApart?: boolean;
  /** Broken by a balance that the calls do not add up to. */
  addUpRule: Rule;
  /** Says why a player in this currency cannot take part, if so. */
  whyNot?(currency: string): string | undefined;
  /** Readies an enrolled player. Gives what plays one round, of which many run at once. */
  open(play: Play): Promise<(round: Round) => Promise<void>>;
}

/** How to understand the replies on a channel. */
export interface LoadChannel<Call, Reply> {
  channel: Channel<Call, Reply>;
  applied(reply: Reply): Applied;
  /** What the provider makes of the reply. `failed` counts as an error. */
  outcomeOf(reply: Reply, call: Call): 'accepted' | 'refused' | 'failed';
}

export type Applied = 'yes' | 'no' | 'maybe';

/** A few calls that belong together, and the auditor's account of what they moved. */
export interface Round {
  stake: Amount;
  /** Zero if the stake is lost. */
  payout: Amount;
  /** Seeded, as is `drawsDuplicate`. */
  oneIn(count: number): boolean;
  /** For a call of an earlier round: whether the faults have it delivered once more now. */
  drawsDuplicate(): boolean;
  /** `repeatRule` is broken if the wallet refuses a repeat of the call once it has applied it. */
  track<Call, Reply>(
    loadChannel: LoadChannel<Call, Reply>,
    call: Call,
    repeatRule?: Rule,
  ): TrackedCall<Reply>;
  /** Books what a call moves, or a range if it is not known whether the wallet applied it. */
  book(amount: Amount, applied: Applied): void;
  /** Money that should not have moved. If it has, that breaks this milder rule and no other. */
  suspect(amount: Amount, rule: Rule): void;
  /** Tells the user of something that is no finding. Equal texts are counted. */
  notice(text: string): void;
}

/** One call, with all its tries and copies. */
export interface TrackedCall<Reply> {
  /** What the provider made of the last try: nothing, if no reply reached it in time. */
  readonly heard: Reply | undefined;
  /** Every reply, heard or not. */
  readonly replies: readonly Reply[];
  /** What those replies prove. */
  readonly applied: Applied;
  /** Makes one try. The first is open to faults. */
  send(): Promise<void>;
  /** Tries a bounded number of times until `isFinal`, and then lets a delayed try arrive. */
  insist(isFinal: (heard: Reply) => boolean): Promise<void>;
  /** Lets a try arrive that was delayed until the provider had given up on it. */
  straggle(): Promise<void>;
  /** Makes a finding of the last exchange. `problem` follows the name of the call. */
  blame(rule: Rule, problem: string): void;
}
