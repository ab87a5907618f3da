import { Sandbox, type Host } from '../core/sandbox/sandbox.js';
import type { SandboxSettings } from '../core/sandbox/settings.js';

export const DEFAULT_SANDBOX = 'default';

/** The sandboxes of a service, by name and by the credentials that requests carry. */
export class SandboxDirectory {
  private readonly byName = new Map<string, Sandbox>();
  private readonly byCredential = new Map<string, Sandbox>();

  constructor(private readonly host: Host) {}

  add(name: string, settings: SandboxSettings): Promise<Sandbox> {
    const sandbox = new Sandbox(name, settings, this.host);
    this.byName.set(name, sandbox);
    for (const { name: provider, settings: section } of sandbox.providers) {
      for (const credential of section.credentials(section.of(sandbox))) {
        this.byCredential.set(`${provider} ${credential}`, sandbox);
      }
    }
    return Promise.resolve(sandbox);
  }

  all(): Promise<Sandbox[]> {
    return Promise.resolve([...this.byName.values()]);
  }

  /** A request with no known credential goes to the default sandbox, which refuses and records it. */
  forCredential(provider: string, credential = ''): Promise<Sandbox | undefined> {
    return Promise.resolve(
      this.byCredential.get(`${provider} ${credential}`) ?? this.byName.get(DEFAULT_SANDBOX),
    );
  }
}
