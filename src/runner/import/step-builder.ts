import type { RecordedAction, RecordedStep } from '../../core/provider/recorder.js';
import type { LoggedCall } from './call-collector.js';
import type { TestPlayer } from './test-players.js';

/** Turns calls into steps that refer to one another by name, as the calls did by id. */
export class StepBuilder {
  readonly turns: RecordedStep[][] = [];
  private turn: RecordedStep[] = [];
  private keys = 0;
  private reusedIds = 0;
  /** By provider and id or alias. */
  private readonly steps = new Map<string, RecordedStep>();
  private readonly rounds = new Map<string, string>();
  /** The steps that the provider has been told of, and that the wallet may not have had yet. */
  private readonly withheld = new Map<LoggedCall, RecordedStep>();
  private readonly calls: LoggedCall[];
  private readonly begun = new Set<LoggedCall>();

  constructor(
    turns: LoggedCall[][],
    private readonly players: Map<LoggedCall, TestPlayer>,
  ) {
    this.calls = turns.flat();
    for (const turn of turns) {
      for (const call of turn) this.add(call);
      this.endTurn();
    }
  }

  private endTurn(): void {
    if (this.turn.length > 0) this.turns.push(this.turn);
    this.turn = [];
  }

  private add(logged: LoggedCall): void {
    const original = this.withheld.get(logged) ?? this.originalOf(logged);
    const step = original ? this.repeatOf(original, logged) : this.firstOf(logged);
    const forgery = logged.journal?.forgery;
    if (forgery !== undefined) step.fault = { kind: forgery };
    // Steps that are sent at once cannot name one another.
    for (const parent of step.of.filter((one) => this.turn.includes(one))) {
      const isCopy = parent === original && forgery === undefined;
      if (!isCopy && !this.withhold(parent)) this.endTurn();
    }
    if (original && this.turn.includes(original)) {
      const copies = Number(original.fault?.copies ?? (original.fault ? 1 : 0)) + 1;
      original.fault = { kind: 'duplicate', copies: copies > 1 ? copies : undefined, atOnce: true };
    } else this.turn.push(step);
  }

  /** The step that first delivered this very call. */
  private originalOf(logged: LoggedCall): RecordedStep | undefined {
    const { action, id, amount, parents } = logged.call;
    const earlier = this.find(logged.provider, id);
    const isSame =
      earlier?.player === this.players.get(logged)?.name &&
      earlier?.call?.action === action &&
      earlier.call.amount === amount &&
      earlier.call.parents?.[0]?.id === parents?.[0]?.id;
    // A provider with a repeat of its own has no way to name an id.
    return isSame || logged.call.repeat ? earlier : undefined;
  }

  private repeatOf(original: RecordedStep, logged: LoggedCall): RecordedStep {
    const { repeat = { action: 'resend' }, amount } = logged.call;
    const changed = amount === original.call?.amount ? undefined : amount;
    return { ...this.stepOf({ ...repeat, amount: changed }, logged), of: [original] };
  }

  private firstOf(logged: LoggedCall): RecordedStep {
    this.begun.add(logged);
    const { call, provider, playerId } = logged;
    const of = (call.parents ?? []).flatMap((parent) => this.parentOf(parent, logged) ?? []);
    const step = { ...this.stepOf(call, logged), of, call };
    if (of.length === 0 && call.parents?.[0]) {
      step.comment = 'What this reverses is not in the log.';
      step.amount ??= call.parents[0].amount;
    }
    const { currency } = this.players.get(logged) ?? {};
    if ((call.currency ?? currency) !== currency) step.params.currency = call.currency;
    if ((call.playerId ?? playerId) !== playerId) step.params.unknownPlayer = true;

    const sameId = this.find(provider, call.id);
    if (sameId) step.params.id = sameId.params.id ??= `id-${++this.reusedIds}`;
    // The provider keeps no record of a forged call.
    else if (logged.journal?.forgery === undefined) this.remember(step, call);
    return step;
  }

  private parentOf(parent: RecordedAction, child: LoggedCall): RecordedStep | undefined {
    const known = this.find(child.provider, parent.id);
    if (known) return known;
    const kin = this.calls.filter(({ provider }) => provider === child.provider);
    const late = kin.find((one) => one.call.id === parent.id && !this.begun.has(one));
    if (late?.call.withheld && late.journal?.forgery === undefined) {
      const step = this.firstOf(late);
      this.withheld.set(late, step);
      return this.putBefore(step, late.call, 'This arrives only after what undoes it.');
    }
    // With an amount alone, a reversal makes up a bet that nothing else refers to.
    const isShared = kin.some(
      ({ call }) => call.id !== child.call.id && call.parents?.some(({ id }) => id === parent.id),
    );
    const isOnlyBet = parent.action === 'bet' && child.call.parents?.length === 1;
    if (isOnlyBet && !isShared) return undefined;
    const step = this.stepOf(parent, child);
    this.remember(step, parent);
    return this.putBefore(step, parent, 'This is not in the log, but a later call refers to it.');
  }

  private putBefore(step: RecordedStep, { withheld }: RecordedAction, comment: string) {
    if (step.of.some((parent) => this.turn.includes(parent))) this.endTurn();
    Object.assign(step.params, withheld?.params);
    this.turns.push([Object.assign(step, { fault: withheld?.fault, comment })]);
    return step;
  }

  /** Moves a step out of the turn, unsent, and leaves its delivery there. */
  private withhold(step: RecordedStep): boolean {
    const { call, fault, provider, player } = step;
    if (!call?.withheld) return false;
    const delivery = { key: ++this.keys, provider, player, action: 'resend', params: {}, fault };
    this.turn[this.turn.indexOf(step)] = { ...delivery, of: [step] };
    this.putBefore(step, call, 'This is held back, and then sent at once with what undoes it.');
    return true;
  }

  private stepOf({ action, amount, params, round }: RecordedAction, logged: LoggedCall) {
    if (round !== undefined && !this.rounds.has(round)) {
      this.rounds.set(round, `round-${this.rounds.size + 1}`);
    }
    const step: RecordedStep = {
      key: ++this.keys,
      provider: logged.provider,
      player: this.players.get(logged)?.name ?? '',
      action,
      amount,
      params: { round: round && this.rounds.get(round), ...params },
      of: [],
    };
    return step;
  }

  private find(provider: string, id: string | undefined): RecordedStep | undefined {
    return id === undefined ? undefined : this.steps.get(`${provider} ${id}`);
  }

  private remember(step: RecordedStep, { id, alias }: RecordedAction): void {
    for (const name of [id, alias]) if (name) this.steps.set(`${step.provider} ${name}`, step);
  }
}
