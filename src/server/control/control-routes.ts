import { InputError } from '../../core/errors.js';
import { parseJsonAsText } from '../../core/http/parse-json-as-text.js';
import { parseJson } from '../../core/http/parse-json.js';
import { suggest } from '../../core/input/suggest.js';
import type { ApiReply } from '../../core/provider/api.js';
import type { Operation } from '../../core/spec/list-operations.js';
import { Spec } from '../../core/spec/spec.js';
import document from '../../generated/control.json' with { type: 'json' };
import { routePath } from '../mount-routes.js';
import type { Route, RouteCall } from '../route.js';
import { noSuchSandbox } from '../sandboxes/change-sandboxes.js';
import { aboutHandlers } from './about-handlers.js';
import { actionHandlers } from './action-handlers.js';
import { clockHandlers } from './clock-handlers.js';
import type { Handlers, OperationId } from './control-call.js';
import { explainViolation } from './explain-violation.js';
import { faultHandlers } from './fault-handlers.js';
import { journalHandlers } from './journal-handlers.js';
import { playLinkHandlers } from './play-link-handlers.js';
import { problemHandlers } from './problem-handlers.js';
import { runHandlers } from './run-handlers.js';
import { sandboxHandlers } from './sandbox-handlers.js';
import { scenarioHandlers } from './scenario-handlers.js';
import { stateHandlers } from './state-handlers.js';

const spec = new Spec('control', document);

const handlers: Handlers<OperationId> = {
  ...aboutHandlers,
  ...sandboxHandlers,
  ...actionHandlers,
  ...faultHandlers,
  ...clockHandlers,
  ...stateHandlers,
  ...journalHandlers,
  ...runHandlers,
  ...scenarioHandlers,
  ...problemHandlers,
  ...playLinkHandlers,
};

/** The operations of openapi/control.yaml, less the probes, which are always mounted. */
export const controlRoutes: Route[] = [...spec.operations.values()]
  .filter(({ id }) => id in handlers)
  .map((operation) => ({
    method: operation.method,
    path: routePath(operation.path),
    access: 'admin',
    answer: (call) => answer(operation, call),
  }));

async function answer(operation: Operation, call: RouteCall): Promise<ApiReply | undefined> {
  const { id, method, replies } = operation;
  const { service, params, outgoing } = call;
  const { sandbox: name } = params;
  const sandbox = name === undefined ? undefined : await service.sandboxes.find(name);
  if (name !== undefined && !sandbox) throw noSuchSandbox(name);

  const input = { query: readQuery(operation, call.query), ...readBody(operation, call.body) };
  // The spec has vouched for the input's types.
  const handler = handlers[id as OperationId] as (call: object) => unknown;
  const json = await handler({ ...call, ...input, sandbox });
  if (method !== 'GET') {
    service.log('info', 'The control API was used.', { operationId: id, ...params });
  }

  if (outgoing.headersSent) return undefined;
  if (id === 'getSpec' || id === 'getReport') return json as ApiReply;
  const status = Number(Object.keys(replies)[0]);
  const violation = spec.checkReply(id, status, json);
  if (violation) throw new Error(`The reply to ${id} breaks its spec: ${violation.message}`);
  return { status, json };
}

function readQuery({ id, query: schema }: Operation, written: URLSearchParams): object {
  const query = Object.fromEntries(written);
  const known = Object.keys((schema as { properties: object }).properties);
  const unknown = Object.keys(query).find((key) => !known.includes(key));
  if (unknown !== undefined) {
    const advice = known.length > 0 ? suggest(unknown, known) : 'Leave it out.';
    throw new InputError(`${unknown} is not a parameter of this route. ${advice}`);
  }
  const violation = spec.checkQuery(id, query);
  if (violation) throw new InputError(`${violation.message}.`);
  return query;
}

function readBody(operation: Operation, bytes: Buffer): { body?: unknown; exactBody?: unknown } {
  if (!operation.body) return {};
  const text = bytes.toString() || '{}';
  const [body, exactBody] = [parseJson(text), parseJsonAsText(text)];
  if (body === undefined || exactBody === undefined) {
    throw new InputError('The body is not JSON, repeats a key, or nests more than 32 levels deep.');
  }
  const violation = spec.checkBody(operation.id, body);
  if (violation) throw new InputError(explainViolation(operation.id, violation));
  return { body, exactBody };
}
