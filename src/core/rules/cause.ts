/** A fault in a wallet, and the rules that it breaks. Findings are gathered into problems by it. */
export interface Cause {
  /** What the wallet does wrong. `{call}` stands for the calls on which that was seen. */
  title: string;
  /** By name, which is the id less its provider. */
  rules: string[];
  /**
   * - `form`: it is in how a reply is written, so nothing else follows from it.
   * - `wording`: it is in what a reply says, which goes wrong too when the money does.
   * - `aftermath`: it is seen between calls, where whatever went wrong earlier shows again.
   */
  nature?: 'form' | 'wording' | 'aftermath';
  /** The names of rules whose breach on the same kind of call brings this about too. */
  follows?: string[];
  /** The same for rules of any provider, broken by any call. */
  followsAny?: string[];
  /**
   * Other providers' scenarios meet it by chance, with amounts that are easily misread. There it
   * follows from a breach of these rules in its own provider's scenarios.
   */
  followsAtHome?: string[];
  /** Its rules cover many bugs, which are told apart by the call and by the wallet's answer. */
  broad?: true;
  /** Its rules are about calls that have to be refused. */
  refusalDue?: true;
  /** The form of the replies to a call that meets it follows from it. */
  spoilsReply?: true;
  /** Only overlapping calls show it. */
  race?: true;
}
