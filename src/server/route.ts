import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Retention } from '../core/config/config.js';
import type { ApiReply } from '../core/provider/api.js';
import type { Database } from '../core/store/database.js';
import type { Log } from './log.js';
import type { SandboxDirectory } from './sandboxes/sandbox-directory.js';
import type { WorkUnderWay } from './work-under-way.js';

/** What the parts of one running service share. */
export interface ServiceContext {
  database: Database;
  sandboxes: SandboxDirectory;
  retention: Retention;
  adminToken?: string;
  log: Log;
  /** Aborted when the service begins to shut down. */
  stopping: AbortSignal;
  underWay: WorkUnderWay;
  /** The runs that this process is playing, by id. Each resolves when it has ended. */
  playing: Map<string, Promise<void>>;
}

export interface RouteCall {
  service: ServiceContext;
  params: Record<string, string | undefined>;
  query: URLSearchParams;
  body: Buffer;
  incoming: IncomingMessage;
  outgoing: ServerResponse;
}

/** A route of the service's own, as opposed to a provider's. */
export interface Route {
  method: string;
  /** Such as `/play/:sandbox/:token`. */
  path: string;
  /** `admin` needs the admin token or, where none is set, a local `Host` and `Origin`. */
  access: 'admin' | 'public';
  /**
   * Gives the reply, or nothing if it has written to `outgoing` itself. An `InputError` becomes a
   * 400, and an `HttpError` its status.
   */
  answer(call: RouteCall): Promise<ApiReply | undefined>;
}
