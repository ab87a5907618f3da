import { z } from 'zod';
import { suits } from '../../core/faults/fault.js';
import { isObject } from '../../core/http/parse-json.js';
import { AmountInput } from '../../core/input/amount-input.js';
import type { Path } from '../../core/input/parse-input.js';
import { suggest } from '../../core/input/suggest.js';
import type { YamlSource } from '../../core/input/yaml-source.js';
import { checkAmount } from './check-amount.js';
import type { Verb, Vocabulary } from './vocabulary.js';
import { withContext, type ScenarioFiles, type Values } from './scenario-files.js';
import {
  controlModifiers,
  controls,
  modifiers,
  MOST_AT_ONCE,
  MOST_STEPS,
} from './scenario-schema.js';
import { MAIN_PLAYER, type ActionStep, type PlayerSpec, type Step } from './scenario.js';

const DEEPEST_USE = 10;
const MODIFIERS = Object.keys({ ...modifiers.shape, ...controlModifiers.shape });
type Control = keyof typeof controls;

const forPlayer = controlModifiers.pick({ as: true });
const allowedBeside: Partial<Record<string, z.ZodType<z.output<typeof controlModifiers>>>> = {
  expect: forPlayer,
  hook: forPlayer,
  use: controlModifiers.pick({ with: true }),
};
const nothing = z.strictObject({});

/** Turns a file's steps into checked ones, and notes what they need on the way. */
export class StepParser {
  readonly verbsUsed = new Set<Verb>();
  needsHooks = false;
  private readonly names = new Set<string>();
  private readonly inUse: string[] = [];
  private played = 0;

  constructor(
    /** The file whose steps are being read. */
    private source: YamlSource,
    private readonly files: ScenarioFiles,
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
    const key = this.verbOf(raw, path);
    const { [key]: value, ...beside } = raw;
    const argument = value === '' || value === null ? {} : value;
    const origin = { file: this.source.file, line: this.source.lineOf(path) };
    const verb = this.vocabulary.get(key);
    if (verb) return { origin, ...this.action(verb, key, argument, beside, path) };

    const options = this.source.parse(allowedBeside[key] ?? nothing, beside, path);
    const context = { origin, times, as: this.player(options.as, path), values: options.with };
    return this.control(key as Control, argument, [...path, key], context);
  }

  private verbOf(raw: Record<string, unknown>, path: Path): string {
    const keys = Object.keys(raw).filter((key) => !MODIFIERS.includes(key));
    const unknown = keys.find((key) => !Object.hasOwn(controls, key) && !this.vocabulary.has(key));
    if (unknown !== undefined) {
      const known = [...Object.keys(controls), ...this.vocabulary.keys()];
      throw this.source.errorAt(
        [...path, unknown],
        `is not a known step or key. ${suggest(unknown, [...known, ...MODIFIERS])}`,
      );
    }
    const [first = 'expect' in raw ? 'expect' : undefined, second] = keys;
    if (first === undefined) {
      throw this.source.errorAt(path, 'this step has no action. Add one, such as `bet`.');
    }
    if (second === undefined) return first;
    throw this.source.errorAt(
      [...path, second],
      `is a second action beside \`${first}\`. Start a new step with \`-\`.`,
    );
  }

  private action(
    verb: Verb,
    key: string,
    argument: unknown,
    beside: object,
    path: Path,
  ): ActionStep {
    const { provider, action } = verb;
    const params = this.source.parse(action.params, argument, [...path, key]) as Record<
      string,
      unknown
    >;
    const { name, fault: faults, expect, ...rest } = this.source.parse(modifiers, beside, path);
    const as = this.player(rest.as, path);

    for (const [field, value] of Object.entries(params)) {
      if (value instanceof AmountInput) {
        checkAmount(this.source, [...path, key, field], value.text, this.players[as]);
      }
    }
    const stranger = [params.of ?? []]
      .flat()
      .find((of) => typeof of === 'string' && !this.names.has(of));
    if (typeof stranger === 'string') {
      const advice =
        this.names.size > 0
          ? suggest(stranger, [...this.names])
          : 'Give an earlier step that `name`.';
      throw this.source.errorAt(
        [...path, key, 'of'],
        `no earlier step is named "${stranger}". ${advice}`,
      );
    }
    if (!faults.every((fault) => suits(fault, 'outbound'))) {
      throw this.source.errorAt(
        [...path, 'fault'],
        'suits calls to the provider only. Use an `inject` step.',
      );
    }
    if (name !== undefined) this.names.add(name);
    this.verbsUsed.add(verb);
    return { kind: 'action', provider, action, params, as, name, faults, expect };
  }

  private control(
    key: Control,
    argument: unknown,
    path: Path,
    context: Pick<Step, 'origin'> & { as: string; times: number; values?: Values },
  ): Step {
    const { origin, as, times, values = {} } = context;
    const parse = <Schema extends z.ZodType>(schema: Schema) =>
      this.source.parse(schema, argument, path);
    const parallel = (branches: Step[]): Step => {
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
        const steps = this.steps(repeat.steps, [...path, 'steps'], times * repeat.times);
        const once: Step = { origin, kind: 'sequence', times: 1, steps };
        return repeat.atOnce
          ? parallel(Array<Step>(repeat.times).fill(once))
          : { ...once, times: repeat.times };
      }
      case 'use': {
        const steps = this.use(parse(controls.use), values, path, times);
        return { origin, kind: 'sequence', times: 1, steps };
      }
      case 'advance':
        return { origin, kind: 'advance', byMs: parse(controls.advance) };
      case 'drain':
        return { ...parse(controls.drain), origin, kind: 'drain' };
      case 'expect': {
        const expected = parse(controls.expect);
        for (const [field, text] of Object.entries(expected)) {
          checkAmount(this.source, [...path, field], text, this.players[as]);
        }
        this.needsHooks ||= expected.bonus !== undefined;
        return { origin, kind: 'expect', as, ...expected };
      }
      case 'inject':
        return { origin, kind: 'inject', fault: parse(controls.inject) };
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

  /** Branches run together, so none can refer to a step of another. */
  private branches(raw: unknown[], path: Path, times: number): Step[] {
    const before = [...this.names];
    const gained: string[] = [];
    const branches = raw.map((step, index) => {
      const branch = this.step(step, [...path, index], times);
      gained.push(...this.names);
      this.names.clear();
      for (const name of before) this.names.add(name);
      return branch;
    });
    for (const name of gained) this.names.add(name);
    return branches;
  }

  private player(as: string | undefined, path: Path): string {
    if (as === undefined || Object.hasOwn(this.players, as)) return as ?? MAIN_PLAYER;
    throw this.source.errorAt(
      [...path, 'as'],
      `"${as}" is not one of \`players\`. ${suggest(as, Object.keys(this.players))}`,
    );
  }
}
