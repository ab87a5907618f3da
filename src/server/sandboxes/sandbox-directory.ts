import { InputError, messageOf } from '../../core/errors.js';
import type { HttpRequest } from '../../core/http/exchange.js';
import type { Redactor } from '../../core/journal/redactor.js';
import type { Provider } from '../../core/provider/provider.js';
import { Sandbox, type Host } from '../../core/sandbox/sandbox.js';
import { parseSettings, type SandboxSettings } from '../../core/sandbox/settings.js';
import type { Sql } from '../../core/store/database.js';
import type { Log } from '../log.js';
import { sharedTurns } from '../shared-turns.js';
import type { OutboundPolicy } from './outbound-policy.js';
import { insertRow, listRows, readRevision, revisionOf, type SandboxRow } from './sandbox-rows.js';

export const DEFAULT_SANDBOX = 'default';
// Several times what the journal keeps of a body.
const LONGEST_SEARCHED = 32_768;

/** The sandboxes of a service, by name and by the credentials that requests carry. */
export class SandboxDirectory {
  /** The settings that come from the config, and are never stored. */
  readonly configured = new Map<string, SandboxSettings>();
  private byName = new Map<string, Sandbox>();
  private byCredential = new Map<string, Sandbox>();
  private revision = '';
  private lastChange: Promise<unknown> = Promise.resolve();
  private readonly catchUp = sharedTurns(async () => {
    await this.lastChange;
    if ((await readRevision(this.host.database)) === this.revision) return;
    await this.change(() => Promise.resolve());
  });

  constructor(
    readonly host: Omit<Host, 'http'>,
    readonly outbound: OutboundPolicy,
    private readonly log: Log,
  ) {}

  /** Serves a sandbox that the config describes, with whatever state its name has in the store. */
  async add(name: string, settings: SandboxSettings): Promise<Sandbox> {
    this.outbound.trust(settings);
    this.configured.set(name, settings);
    await this.change((sql) => insertRow(sql, name, null));
    const sandbox = this.byName.get(name);
    const rival = this.holderOf(settings, name);
    if (sandbox && !rival) return sandbox;
    throw new InputError(
      `The config has a credential of the sandbox ${rival?.name ?? name}. Give it one of its own.`,
    );
  }

  async all(): Promise<Sandbox[]> {
    await this.refresh();
    return [...this.byName.values()];
  }

  async find(name: string): Promise<Sandbox | undefined> {
    await this.refresh();
    return this.byName.get(name);
  }

  /** A request with no known credential goes to the default sandbox, which refuses and records it. */
  async forCredential(provider: string, credential = ''): Promise<Sandbox | undefined> {
    await this.refresh();
    return this.byCredential.get(`${provider} ${credential}`) ?? this.byName.get(DEFAULT_SANDBOX);
  }

  /** For a request that was refused, and so may have been meant for another sandbox than it reached. */
  redactorFor(sandbox: Sandbox, { url, headers, body }: HttpRequest): Redactor {
    const text = [url, ...Object.values(headers), body.slice(0, LONGEST_SEARCHED)].join('\n');
    const all = [...this.byName.values()].map(({ redactor }) => redactor);
    return sandbox.redactor.widenedFor(text, all);
  }

  /** A sandbox, other than the one named, that has one of these credentials. */
  holderOf(settings: SandboxSettings, except?: string): Sandbox | undefined {
    const { providers } = this.host;
    const wanted = credentialsOf(providers, settings);
    return [...this.byName.values()].find(
      (other) =>
        other.name !== except &&
        credentialsOf(providers, other.settings).some((one) => wanted.includes(one)),
    );
  }

  /** Changes the stored sandboxes. While `work` runs, this directory is current and stays so. */
  change(work: (sql: Sql, rows: SandboxRow[]) => Promise<void>): Promise<void> {
    const changed = this.lastChange.then(async () => {
      const rows = await this.host.database.transact('sandboxes', async (sql) => {
        const before = await listRows(sql);
        this.load(before);
        await work(sql, before);
        return listRows(sql);
      });
      this.load(rows);
    });
    this.lastChange = changed.catch(() => undefined);
    return changed;
  }

  async close(): Promise<void> {
    await Promise.all([...this.byName.values()].map(({ host }) => host.http.close()));
  }

  /** Only on PostgreSQL can another process have changed anything. */
  private refresh(): Promise<unknown> {
    return this.host.database.dialect === 'sqlite' ? this.lastChange : this.catchUp();
  }

  private load(rows: SandboxRow[]): void {
    const before = this.byName;
    this.revision = revisionOf(rows);
    this.byName = new Map();
    this.byCredential = new Map();
    for (const row of rows) {
      const known = before.get(row.name);
      const isCurrent =
        known?.id === row.id &&
        known.settings === (this.configured.get(row.name) ?? known.settings);
      const sandbox = isCurrent ? known : this.open(row);
      if (!sandbox) continue;
      this.byName.set(row.name, sandbox);
      for (const credential of credentialsOf(this.host.providers, sandbox.settings)) {
        this.byCredential.set(credential, sandbox);
      }
    }
    for (const [name, sandbox] of before) {
      if (this.byName.get(name) !== sandbox) void sandbox.host.http.close();
    }
  }

  private open({ id, name, config }: SandboxRow): Sandbox | undefined {
    const settings = this.configured.get(name) ?? this.readStored(name, config);
    if (!settings) return undefined;
    const http = this.outbound.clientFor(settings);
    return new Sandbox(id, name, settings, { ...this.host, http });
  }

  private readStored(name: string, config: string | null): SandboxSettings | undefined {
    try {
      return config === null ? undefined : parseSettings(this.host.providers, JSON.parse(config));
    } catch (error) {
      this.log('error', 'A stored sandbox cannot be served.', { name, cause: messageOf(error) });
      return undefined;
    }
  }
}

function credentialsOf(providers: readonly Provider[], settings: SandboxSettings): string[] {
  return providers.flatMap(({ name, settings: section }) => {
    const own = settings.providers[name];
    return own ? section.credentials(own).map((credential) => `${name} ${credential}`) : [];
  });
}
