import { randomUUID } from 'node:crypto';
import type { Channel } from '../delivery/channel.js';
import type { HttpClient } from '../http/http-client.js';
import { Redactor } from '../journal/redactor.js';
import type { Provider } from '../provider/provider.js';
import type { Database } from '../store/database.js';
import { clocks } from './clock.js';
import { Scope } from './scope.js';
import type { SandboxSettings } from './settings.js';
import type { TimerKind } from './timer-kind.js';
import { ROOT_SCOPE } from './transaction.js';

/** What the sandboxes of one process share. */
export interface Host {
  database: Database;
  http: HttpClient;
  /** Every provider that there is, configured or not. */
  providers: readonly Provider[];
  /** Where the operator and its players reach the simulators. */
  publicUrl: string;
  /** Secrets of the process, such as the values of extra outbound headers. */
  secrets: string[];
}

/** One isolated world: credentials, provider state, clock, faults, pending calls and journal. */
export class Sandbox {
  readonly root: Scope = new Scope(this, ROOT_SCOPE);
  readonly openScopes = new Map<string, Scope>();
  readonly database: Database;
  /** The providers that are configured. */
  readonly providers: readonly Provider[];
  readonly channels: ReadonlyMap<string, Channel>;
  readonly timerKinds: ReadonlyMap<string, TimerKind>;
  readonly redactor: Redactor;

  constructor(
    readonly name: string,
    readonly settings: SandboxSettings,
    readonly host: Host,
  ) {
    this.database = host.database;
    this.providers = host.providers.filter(({ name }) => name in settings.providers);
    this.channels = byName(this.providers.flatMap(({ channels }) => channels));
    this.timerKinds = byName(this.providers.flatMap(({ timers = [] }) => timers));
    this.redactor = new Redactor([
      ...host.secrets,
      ...(settings.hooks?.token === undefined ? [] : [settings.hooks.token]),
      ...settings.players
        .flatMap((player) => [player, ...Object.values(player.byProvider)])
        .flatMap((identity) => identity?.token ?? []),
      ...this.providers.flatMap(({ settings: section }) => section.secrets(section.of(this))),
    ]);
  }

  /** A scope whose clock starts at the sandbox's time, and moves only when it is advanced. */
  async openScope(): Promise<Scope> {
    const scope = new Scope(this, randomUUID());
    await this.root.transact((tx) => tx.records.put(clocks, scope.id, { frozenAtMs: tx.nowMs }));
    this.openScopes.set(scope.id, scope);
    return scope;
  }

  /** The scope that a transaction was in, for work that goes on after it. */
  scope(id: string): Scope {
    if (id === ROOT_SCOPE) return this.root;
    // A scope that another process opened has its state in the store all the same.
    return this.openScopes.get(id) ?? new Scope(this, id);
  }
}

function byName<Item extends { name: string }>(items: Item[]): Map<string, Item> {
  return new Map(items.map((item) => [item.name, item]));
}
