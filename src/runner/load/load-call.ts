import { setTimeout as sleep } from 'node:timers/promises';
import type { Exchange } from '../../core/http/exchange.js';
import type { Applied, TrackedCall, LoadChannel, Round } from '../../core/provider/traffic.js';
import type { Rule } from '../../core/rules/rule.js';
import { capitalise } from '../../core/text.js';
import type { LoadFault } from './load-options.js';
import type { Answer, Wire } from './wire.js';

// Providers take minutes over their resends. These are in real time, so they are few and close.
const RESEND_AFTER_MS = [100, 300, 900, 2700];
const HELD_BACK_MS = 50;

/** What a call needs of the round that it belongs to. */
interface OwnRound extends Pick<Round, 'oneIn'> {
  wire: Wire;
  drawFault(): LoadFault | undefined;
  postpone(byMs: number): void;
  takeDueMs(): number | undefined;
}

export class LoadCall<Call, Reply> implements TrackedCall<Reply> {
  heard: Reply | undefined;
  readonly replies: Reply[] = [];
  applied: Applied = 'no';
  private tries = 0;
  private isStraggling = false;
  private lastExchange: Exchange | undefined;

  constructor(
    private readonly round: OwnRound,
    private readonly loadChannel: LoadChannel<Call, Reply>,
    private readonly call: Call,
    private readonly repeatRule?: Rule,
  ) {}

  async send(): Promise<void> {
    const fault = this.tries++ === 0 ? this.round.drawFault() : undefined;
    this.heard = undefined;
    if (fault === 'delay') this.isStraggling = true;
    if (fault === 'delay' || fault === 'drop-request') return;
    if (fault === 'reorder') {
      this.round.postpone(HELD_BACK_MS);
      await sleep(HELD_BACK_MS);
    }

    let answer: Answer<Reply>;
    if (fault === 'duplicate' && this.round.oneIn(2)) {
      const [one, other] = await Promise.all([this.put(), this.put()]);
      // Either may have been the wallet's first.
      answer = other.applied === 'yes' && one.applied !== 'yes' ? other : one;
    } else {
      answer = await this.put();
      if (fault === 'duplicate') await this.put();
    }
    if (answer.inTime && fault !== 'lose-reply') this.heard = answer.reply;
  }

  async insist(isFinal: (heard: Reply) => boolean): Promise<void> {
    if (this.tries === 0) await this.send();
    for (const pauseMs of RESEND_AFTER_MS) {
      if ((this.heard !== undefined && isFinal(this.heard)) || this.round.wire.isDead) break;
      // A fault of ours needs no patience, and a pause would hold a closed loop up.
      if (this.lastExchange && (this.applied !== 'yes' || this.tries > 1)) await sleep(pauseMs);
      await this.send();
    }
    if (this.isStraggling) await this.straggle();
  }

  async straggle(): Promise<void> {
    if (!this.isStraggling) return;
    this.isStraggling = false;
    await this.put(1);
  }

  blame(rule: Rule, problem: string): void {
    const { label } = this.loadChannel.channel.summarise(this.call);
    const check = { rule, problem: `${capitalise(label)} ${problem}.` };
    this.round.wire.findings.add(check, this.lastExchange);
  }

  private async put(tryNumber = this.tries): Promise<Answer<Reply>> {
    const { round, repeatRule } = this;
    const isRepeat = this.applied === 'yes';
    const answer = await round.wire.put(this.loadChannel, this.call, tryNumber, round.takeDueMs());
    this.replies.push(answer.reply);
    this.lastExchange = answer.exchange;
    // A refusal does not undo an earlier try, nor prove that one without an answer did nothing.
    if (this.applied !== 'yes' && answer.applied !== 'no') this.applied = answer.applied;
    if (isRepeat && repeatRule && answer.applied === 'no' && answer.exchange.response) {
      this.blame(repeatRule, 'was accepted, and a repeat of it was refused');
    }
    return answer;
  }
}
