import { parseInput } from '../../core/input/parse-input.js';
import type { ActionResult } from '../../core/provider/action.js';
import { freePlay, type Player } from '../../core/provider/play.js';
import type { Sandbox } from '../../core/sandbox/sandbox.js';
import { findAction } from '../control/action-handlers.js';
import type { Schemas } from './passes.js';

const LONGEST_TEXT = 200;

/** Runs one of the provider's actions for the page's player. */
export type Act = (action: string, params: Record<string, unknown>) => Promise<ActionResult>;

export function actAs(sandbox: Sandbox, provider: string, player: Player): Act {
  return (name, params) => {
    const { action } = findAction(sandbox, `${provider}.${name}`);
    return action.run(parseInput(action.params, params), freePlay(sandbox.root, player));
  };
}

/** Makes the calls of one move, and keeps what the player may see of them. */
export class GameCaller {
  readonly calls: Schemas['Call'][] = [];

  constructor(
    private readonly sandbox: Sandbox,
    private readonly act: Act,
  ) {}

  async call(label: string, action: string, params: Record<string, unknown> = {}) {
    const {
      id,
      outcome = 'failed',
      amount,
      code,
      reason,
      balance,
    } = await this.act(action, params);
    const call = {
      label,
      outcome,
      amount: this.shown(amount),
      balance: this.shown(balance),
      code: outcome === 'accepted' ? undefined : this.shown(code ?? reason),
    };
    this.calls.push(call);
    return { ...call, id, accepted: outcome === 'accepted' };
  }

  private shown(value: unknown): string | undefined {
    if (typeof value !== 'string') return undefined;
    return this.sandbox.redactor.text(value).slice(0, LONGEST_TEXT);
  }
}
