import { randomUUID } from 'node:crypto';
import type { Channel } from '../delivery/channel.js';
import type { HttpClient } from '../http/http-client.js';
import { HeldEntries } from '../journal/held-entries.js';
import { Redactor } from '../journal/redactor.js';
import type { Provider } from '../provider/provider.js';
import type { Database } from '../store/database.js';
import type { Collection } from '../store/records.js';
import { clocks } from './clock.js';
import { secretsOfApis } from './operator-apis.js';
import { Scope } from './scope.js';
import type { SandboxSettings } from './settings.js';
import type { TimerKind } from './timer-kind.js';
import { ROOT_SCOPE } from './transaction.js';

/** What a sandbox is given by its process. */
export interface Host {
  database: Database;
  /** Marks the scopes and runs that die with this process. */
  processId: string;
  /** The sandbox's own: it calls no other origins than those in the sandbox's settings. */
  http: HttpClient;
  /** Every provider that there is, configured or not. */
  providers: readonly Provider[];
  /** Where the operator and its players reach the simulators. */
  publicUrl: string;
  /** Secrets of the process, such as the values of extra outbound headers. */
  secrets: string[];
}

interface ScopeOptions {
  runId?: string;
  scenario?: string;
  learned?: Scope['learned'];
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
  /** What its transactions hold. */
  readonly lock: string;
  /** What has been written to since the retention was last applied. */
  readonly grown = new Set<Collection<unknown>>();
  journalHasGrown = true;

  constructor(
    /** In the store. A reset gives the name a new one. */
    readonly id: number,
    readonly name: string,
    readonly settings: SandboxSettings,
    readonly host: Host,
  ) {
    this.database = host.database;
    this.lock = `sandbox ${id}`;
    this.providers = host.providers.filter(({ name }) => name in settings.providers);
    this.channels = byName(this.providers.flatMap(({ channels }) => channels));
    this.timerKinds = byName(this.providers.flatMap(({ timers = [] }) => timers));
    this.redactor = new Redactor([
      ...host.secrets,
      ...(settings.hooks?.token === undefined ? [] : [settings.hooks.token]),
      ...secretsOfApis(settings.apis),
      ...settings.players
        .flatMap((player) => [player, ...Object.values(player.byProvider)])
        .flatMap((identity) => identity?.token ?? []),
      ...this.providers.flatMap(({ settings: section }) => section.secrets(section.of(this))),
    ]);
  }

  /**
   * A scope whose clock starts at the sandbox's time, and moves only when it is advanced. With a
   * `runId`, its exchanges stay in the sandbox's journal after it has closed.
   */
  async openScope({ runId, scenario, learned }: ScopeOptions = {}): Promise<Scope> {
    const held = runId === undefined ? new HeldEntries() : undefined;
    const scope = new Scope(this, randomUUID(), learned, held);
    this.openScopes.set(scope.id, scope);
    try {
      await this.root.transact(async (tx) => {
        await tx.records.put(clocks, scope.id, { frozenAtMs: tx.nowMs });
        await tx.sql.run(
          'INSERT INTO scopes (id, sandbox, process, run_id, scenario) VALUES (?, ?, ?, ?, ?)',
          [
            scope.id,
            this.id,
            this.host.processId,
            runId ?? null,
            scenario?.replaceAll('\0', '') ?? null,
          ],
        );
      });
    } catch (error) {
      this.openScopes.delete(scope.id);
      throw error;
    }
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
