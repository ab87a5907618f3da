import { LRUCache } from 'lru-cache';
import type { Amount } from '../money/amount.js';
import { sameBalances, total, type Balances } from '../money/balances.js';
import { generalRules } from '../rules/general-rules.js';
import { isBroken, type Check } from '../rules/rule.js';
import type { Claim, TimedClaim } from './claim.js';
import { describeGap } from './describe-money.js';
import { judgeCalls, type Verdict } from './judge-calls.js';

const MOST_OVERLAPPING = 500;
const MOST_NOTES = { audited: 100_000, passing: 500 };

/** Reads what the wallet holds. Gives `undefined`, having reported why, if it cannot. */
export type ReadBalances = (lastKnown: Balances | undefined) => Promise<Balances | undefined>;

export interface Judgement {
  checks: Check[];
  /** What the wallet held afterwards; on the last of overlapping calls only. */
  balances?: Balances;
  /** Why the scenario cannot go on, though the wallet did no wrong. */
  stop?: string;
  about?: string;
  overlapped?: boolean;
}

export interface Audited {
  claim?: Claim;
  scope?: { readonly callsSent: number };
  /** Called once no call for the player is under way, which may be after `audit` has returned. */
  record(judgement: Judgement): Promise<void>;
}

type Finished = Audited & Omit<TimedClaim, 'claim'>;

/** The auditor's own account of one player. After each judgement it goes on from the wallet's figure. */
export class Account {
  /** As last read. Unknown outside scenarios, and while the audit is suspended. */
  balances: Balances | undefined;
  /** Once set, the balances that a scenario spells out no longer apply. */
  diverged = false;
  blocked = false;
  sessionsExpired = false;
  /** Whether `read` tells the bonus balance too, as only the test hooks do. */
  seesBonus = false;
  /** In a scenario: no less than all that has been staked, with a repeated call counted once. */
  mostStaked: Amount = 0n;
  /** The same for all that calls have taken, which includes reversed wins. */
  mostTaken: Amount = 0n;
  /** Told whenever `mostStaked` has grown, before the call is judged. */
  onStake: (() => void) | undefined;

  private readonly counted = new Set<string>();
  private readonly book: LRUCache<string, { entry: unknown }>;
  private finished: Finished[] = [];
  private underWay = 0;
  private events = 0;
  private settling: Promise<void> | undefined;
  private readonly waiting: (() => void)[] = [];

  constructor(
    readonly currency: string,
    readonly read?: ReadBalances,
  ) {
    const maxSize = read ? MOST_NOTES.audited : MOST_NOTES.passing;
    this.book = new LRUCache({ maxSize, sizeCalculation: () => 1 });
  }

  /** Takes the wallet's balances as they are, and audits from there. */
  async resume(): Promise<Balances | undefined> {
    return (this.balances = await this.read?.(this.balances));
  }

  /** For times when the operator's policy moves money, as under a bonus: only replies are judged. */
  suspend(): void {
    this.balances = undefined;
  }

  /** Checks that nothing has moved since the last call was judged. */
  async verify(): Promise<Check[]> {
    const before = this.balances;
    const after = before && (await this.resume());
    if (!before || !after) return [];
    const rule = generalRules.balanceSteady;
    if (sameBalances(before, after)) return [{ rule }];
    this.diverged = true;
    const problem = 'The balance changed with no call to explain it.';
    return [{ rule, problem, detail: describeGap(before, after, this.currency) }];
  }

  /** Makes a call under audit. Calls that overlap are judged together, when the last one ends. */
  async audit<Call extends Audited>(makeCall: () => Promise<Call>): Promise<Call> {
    while (this.settling || this.finished.length >= MOST_OVERLAPPING) {
      await new Promise<void>((resolve) => this.waiting.push(resolve));
    }
    const began = this.events++;
    this.underWay++;
    try {
      const call = await makeCall();
      if (call.claim && this.read) this.countTaken(call.claim);
      this.finished.push({ ...call, began, ended: this.events++ });
      return call;
    } finally {
      if (--this.underWay === 0) await this.settleAndWake();
    }
  }

  /** `audit` counts the stakes of its own calls. An inquiry has to count those that it makes. */
  countStake(stake: Amount): void {
    this.mostTaken += stake;
    this.mostStaked += stake;
    this.onStake?.();
  }

  private countTaken({ id, mayTake, isStake }: Claim): void {
    const taken = total(mayTake);
    const key = `${id} ${String(taken)}`;
    if (taken === 0n || this.counted.has(key)) return;
    this.counted.add(key);
    if (isStake) this.countStake(taken);
    else this.mostTaken += taken;
  }

  private async settleAndWake(): Promise<void> {
    try {
      await (this.settling = this.settle(this.finished.splice(0)));
    } finally {
      this.settling = undefined;
      for (const wake of this.waiting.splice(0)) wake();
    }
  }

  /** Lets the claims that are about to be blamed look further, and says whether any did. */
  private async inquire(
    { checks }: Verdict,
    before: Balances,
    scope: Audited['scope'],
  ): Promise<boolean> {
    const inquiries = [...checks].flatMap(([{ inquire, isUnclear }, made]) =>
      inquire && (isUnclear || made.some(isBroken)) ? [inquire] : [],
    );
    if (inquiries.length === 0) return false;
    const sentBefore = scope?.callsSent;
    for (const inquire of inquiries) await inquire();
    // The run may have had the answers already.
    if (scope && scope.callsSent === sentBefore) return true;
    const after = await this.resume();
    this.diverged ||= !after || !sameBalances(before, after);
    return true;
  }

  private async settle(calls: Finished[]): Promise<void> {
    const claims = calls.flatMap(({ claim, began, ended }) =>
      claim ? [{ claim, began, ended }] : [],
    );
    const before = this.balances;
    const after = before && claims.length > 0 ? await this.resume() : undefined;
    const observed = before && after && { before, after };
    const judge = () =>
      judgeCalls(claims, (key) => this.book.get(key)?.entry, this.currency, observed);
    let verdict = judge();
    if (observed && (await this.inquire(verdict, observed.after, calls[0]?.scope))) {
      verdict = judge();
    }
    this.diverged ||= verdict.diverged;
    for (const { outcome } of verdict.choices) {
      for (const [key, entry] of Object.entries(outcome.writes ?? {})) {
        this.book.set(key, { entry });
      }
    }

    const lastBegan = Math.max(...calls.map(({ began }) => began));
    await Promise.all(
      calls.map((call) => {
        const choice = verdict.choices.find(({ claim }) => claim === call.claim);
        return call.record({
          checks: (call.claim && verdict.checks.get(call.claim)) ?? [],
          balances: call.began === lastBegan ? after : undefined,
          stop: verdict.stop ?? choice?.outcome.stop,
          about: choice && (choice.assessment.about ?? choice.assessment.moneyRule).id,
          overlapped: calls.length > 1 || undefined,
        });
      }),
    );
  }
}
