import type { z } from 'zod';
import { aimFault } from '../../core/faults/aim-fault.js';
import { suits } from '../../core/faults/fault.js';
import { isObject } from '../../core/http/parse-json.js';
import { AmountInput } from '../../core/input/amount-input.js';
import type { Complain, Path } from '../../core/input/parse-input.js';
import { suggest } from '../../core/input/suggest.js';
import type { YamlSource } from '../../core/input/yaml-source.js';
import type { Provider } from '../../core/provider/provider.js';
import { expectSchemaOf, httpFields } from '../assertions/expect-schema.js';
import type { HttpCall, Moves } from '../operator-api/http-schema.js';
import { checkAmount } from './check-amount.js';
import { withJsonTypes } from './json-types.js';
import { earlyOf, lateOf, parseWithReferences } from './late-values.js';
import { asWritten } from './references.js';
import type { Verb, Vocabulary } from './vocabulary.js';
import { withContext, type ScenarioFiles, type Values } from './scenario-files.js';
import {
  controlModifiers,
  controls,
  modifiers,
  MOST_AT_ONCE,
  MOST_STEPS,
  MOST_WAITING_MS,
} from './scenario-schema.js';
import {
  flatten,
  MAIN_PLAYER,
  restartsWallet,
  type ActionStep,
  type HttpStep,
  type PlayerSpec,
  type Step,
} from './scenario.js';
import { verbOf, type Control } from './step-keys.js';
import { StepNames } from './step-names.js';

const DEEPEST_USE = 10;
const HOLDS_STEPS = ['steps', 'parallel', 'repeat', 'restart'];

/** Turns a file's steps into checked ones, and notes what they need on the way. */
export class StepParser {
  readonly verbsUsed = new Set<Verb>();
  needsHooks = false;
  private readonly names = new StepNames();
  private readonly inUse: string[] = [];
  private played = 0;
  private waitingMs = 0;

  constructor(
    /** The file whose steps are being read. */
    private source: YamlSource,
    private readonly files: ScenarioFiles,
    private readonly providers: readonly Provider[],
    private readonly vocabulary: Vocabulary,
    private readonly players: Record<string, PlayerSpec>,
  ) {}

  /** `times` is how often each of the steps will be played. */
  steps(raw: unknown[], path: Path, times = 1): Step[] {
    return raw.map((step, index) => this.step(step, [...path, index], times));
  }

  private step(written: unknown, path: Path, times: number): Step {
    const raw = typeof written === 'string' ? { [written]: '' } : written;
    if (!isObject(raw)) {
      throw this.source.errorAt(path, 'a step is written as `- bet: { amount: 1 }`.');
    }
    if ((this.played += times) > MOST_STEPS) {
      throw this.source.errorAt(
        path,
        `this takes the scenario past ${MOST_STEPS} steps. Repeat less.`,
      );
    }
    const key = verbOf(raw, this.vocabulary, this.complainAt(path));
    const { [key]: value, ...beside } = raw;
    const argument = value === '' || value === null ? {} : value;
    const origin = { file: this.source.file, line: this.source.lineOf(path) };
    const verb = this.vocabulary.get(key);
    if (verb) return { origin, ...this.action(verb, key, argument, beside, path) };

    if (key === 'http') return { origin, ...this.http(argument, beside, path) };
    const options = this.source.parse(controlModifiers, beside, path);
    const context = {
      origin,
      times,
      as: this.player(options.as, path),
      values: options.with,
      moves: options.moves,
    };
    return this.control(key as Exclude<Control, 'http'>, argument, [...path, key], context);
  }

  private action(
    verb: Verb,
    key: string,
    argument: unknown,
    { expect: expected, ...beside }: Record<string, unknown>,
    path: Path,
  ): ActionStep & Pick<Step, 'late'> {
    const { provider, action, fields } = verb;
    const parts = {
      params: this.parse(action.params as z.ZodType<Record<string, unknown>>, argument, [
        ...path,
        key,
      ]),
      expect: this.expectation(fields, expected, path),
    };
    const { params = {}, expect } = earlyOf(parts);
    const { name, fault: faults, ...rest } = this.source.parse(modifiers, asWritten(beside), path);
    const as = this.player(rest.as, path);

    for (const [field, value] of Object.entries(params)) {
      if (value instanceof AmountInput) {
        checkAmount(this.source, [...path, key, field], value.text, this.players[as]);
      }
    }
    for (const of of [params.of].flat()) {
      if (typeof of === 'string') this.refuse([...path, key, 'of'], this.names.refer(of));
    }
    if (!faults.every((fault) => suits(fault, 'outbound'))) {
      throw this.source.errorAt(
        [...path, 'fault'],
        'suits calls to the provider only. Use an `inject` step.',
      );
    }
    if (name !== undefined) this.refuse([...path, 'name'], this.names.give(name, fields));
    this.names.noteId(params.id ?? params.betId);
    this.verbsUsed.add(verb);
    return {
      kind: 'action',
      provider,
      action,
      params,
      as,
      name,
      faults,
      expect,
      late: lateOf(parts),
    };
  }

  private http(
    argument: unknown,
    { expect, moves, ...beside }: Record<string, unknown>,
    path: Path,
  ): HttpStep & Pick<Step, 'late'> {
    const fields = Object.keys(httpFields);
    const request =
      isObject(argument) && 'json' in argument
        ? {
            ...argument,
            json: withJsonTypes(this.source, argument.json, [...path, 'http', 'json']),
          }
        : argument;
    const { early, late } = this.parse(controls.http, request, [...path, 'http'], true);
    const parts = {
      moves: this.parse(controlModifiers.shape.moves, moves, [...path, 'moves']),
      expect: this.expectation(fields, expect, path),
    };
    const { name, ...rest } = this.source.parse(modifiers, asWritten(beside), path);
    const as = this.player(rest.as, path);
    this.checkBalances(parts.moves.early, [...path, 'moves'], as);
    if (name !== undefined) this.refuse([...path, 'name'], this.names.give(name, fields));
    const call = late ?? (() => early as HttpCall);
    return { kind: 'http', call, as, name, ...earlyOf(parts), late: lateOf(parts) };
  }

  private expectation(fields: string[] | undefined, written: unknown, path: Path) {
    if (written === undefined) return { early: undefined };
    return this.parse(expectSchemaOf(fields), written, [...path, 'expect']);
  }

  private parse<Schema extends z.ZodType>(
    schema: Schema,
    value: unknown,
    path: Path,
    isHttp = false,
  ) {
    const referable = { steps: this.names, players: Object.keys(this.players), isHttp };
    return parseWithReferences(this.source, schema, value, path, referable);
  }

  private checkBalances(given: Moves | undefined, path: Path, as: string): void {
    if (given === undefined || given === 'any') return;
    for (const [field, text] of Object.entries(given)) {
      checkAmount(this.source, [...path, field], text, this.players[as]);
    }
    this.needsHooks ||= given.bonus !== undefined;
  }

  private control(
    key: Exclude<Control, 'http'>,
    argument: unknown,
    path: Path,
    context: Pick<Step, 'origin'> & { as: string; times: number; values?: Values; moves?: Moves },
  ): Step {
    const { origin, as, times, values = {} } = context;
    const parse = <Schema extends z.ZodType>(schema: Schema) =>
      this.source.parse(schema, HOLDS_STEPS.includes(key) ? argument : asWritten(argument), path);
    const parallel = (branches: Step[]): Step => {
      if (restartsWallet(branches)) {
        throw this.source.errorAt(
          path,
          'holds a `restart`. Put the calls under its `during` instead.',
        );
      }
      if (branches.length <= MOST_AT_ONCE) return { origin, kind: 'parallel', branches };
      throw this.source.errorAt(path, `sends more than ${MOST_AT_ONCE} steps at once. Send fewer.`);
    };
    switch (key) {
      case 'steps':
        return {
          origin,
          kind: 'sequence',
          times: 1,
          steps: this.steps(parse(controls.steps), path, times),
        };
      case 'parallel':
        return parallel(this.branches(parse(controls.parallel), path, times));
      case 'repeat': {
        const repeat = parse(controls.repeat);
        const steps = this.names.inBlock(() =>
          this.steps(repeat.steps, [...path, 'steps'], times * repeat.times),
        );
        const once: Step = { origin, kind: 'sequence', times: 1, steps };
        return repeat.atOnce
          ? parallel(Array<Step>(repeat.times).fill(once))
          : { ...once, times: repeat.times };
      }
      case 'use': {
        const steps = this.names.inBlock(() => this.use(parse(controls.use), values, path, times));
        return { origin, kind: 'sequence', times: 1, steps };
      }
      case 'advance':
        return { origin, kind: 'advance', byMs: parse(controls.advance) };
      case 'wait': {
        const ms = parse(controls.wait);
        if ((this.waitingMs += ms * times) > MOST_WAITING_MS) {
          throw this.source.errorAt(
            path,
            "takes the scenario past 5 minutes of real time. Wait less, or move the provider's clock with `advance`.",
          );
        }
        const { moves } = context;
        if (moves === undefined || moves === 'any') return { origin, kind: 'wait', ms, moves };
        throw this.source.errorAt(
          path,
          'takes only `moves: any`. Check the amount with an `expect` after it.',
        );
      }
      case 'drain':
        return { ...parse(controls.drain), origin, kind: 'drain' };
      case 'expect': {
        const { early, late } = this.parse(controls.expect, argument, path);
        this.checkBalances(early, path, as);
        return { origin, kind: 'expect', as, ...early, late };
      }
      case 'inject': {
        const fault = aimFault(parse(controls.inject), this.providers, this.complainAt(path));
        return { origin, kind: 'inject', fault };
      }
      case 'restart': {
        const { during = [] } = parse(controls.restart);
        const steps = this.names.inBlock(() => this.steps(during, [...path, 'during'], times));
        if (flatten(steps).every(needsNoAnswer)) return { origin, kind: 'restart', during: steps };
        throw this.source.errorAt(
          [...path, 'during'],
          'takes only actions with no `expect`, since the wallet may be down. Move the rest after the `restart`.',
        );
      }
      case 'hook':
        this.needsHooks = true;
        return { origin, kind: 'hook', as, hook: parse(controls.hook) };
    }
  }

  private use(reference: string, values: Values, path: Path, times: number): Step[] {
    const user = this.source;
    const shared = this.files.sharedSteps(user, path, reference);
    if (this.inUse.includes(shared.key)) {
      throw user.errorAt(path, `"${reference}" uses itself. Write \`repeat\` instead.`);
    }
    if (this.inUse.push(shared.key) > DEEPEST_USE) {
      throw user.errorAt(path, `shared steps nest more than ${DEEPEST_USE} deep. Flatten them.`);
    }
    this.source = shared.source;
    const steps = withContext(`used at ${user.file}:${user.lineOf(path)}`, () => {
      const filled = this.files.fill(shared.source, shared.path, shared.steps, values);
      return this.steps(filled as unknown[], shared.path, times);
    });
    this.source = user;
    this.inUse.pop();
    return steps;
  }

  private branches(raw: unknown[], path: Path, times: number): Step[] {
    return this.names.inBranches(
      raw.map((step, index) => () => this.step(step, [...path, index], times)),
    );
  }

  private complainAt(path: Path): Complain {
    return (inner, problem) => this.source.errorAt([...path, ...inner], problem);
  }

  private refuse(path: Path, problem: string | undefined): void {
    if (problem !== undefined) throw this.source.errorAt(path, problem);
  }

  private player(as: string | undefined, path: Path): string {
    if (as === undefined || Object.hasOwn(this.players, as)) return as ?? MAIN_PLAYER;
    throw this.source.errorAt(
      [...path, 'as'],
      `"${as}" is not one of \`players\`. ${suggest(as, Object.keys(this.players))}`,
    );
  }
}

function needsNoAnswer(step: Step): boolean {
  return step.kind === 'action' ? !step.expect : ['sequence', 'parallel'].includes(step.kind);
}
