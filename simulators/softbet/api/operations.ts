import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal, type Handler, type Transaction } from '../../../src/core/index.js';
import type { operations } from '../../../src/generated/softbet-api.js';
import type { WithoutNulls } from '../../common/without-nulls.js';
import { apiSpec } from '../specs.js';
import type { SoftBetRequest } from './read-request.js';
import { remembered } from './remembered.js';
import { invalid, success } from './replies.js';
import { UPSTREAM_TIMEOUT_MS } from './upstream.js';

type Part<Value> = [NonNullable<Value>] extends [never] ? unknown : NonNullable<Value>;
type Json<Holder> = Holder extends { content: { 'application/json': infer Body } } ? Body : never;

type Input<Operation extends operations[keyof operations]> = Part<
  Operation['parameters']['query']
> &
  Part<Operation['parameters']['path']> &
  Part<WithoutNulls<Json<Operation['requestBody']>>>;

/** For each operation of the spec, a function from its checked parameters to its reply's `data`. */
export type Operations = {
  [Id in keyof operations]: (
    input: Input<operations[Id]>,
    tx: Transaction,
  ) => Promise<Json<operations[Id]['responses'][200]>['data']>;
};

export function toHandlers(all: Operations): Record<string, Handler<SoftBetRequest>> {
  const handler: Handler<SoftBetRequest> = async (request, tx) => {
    // The spec has just checked the input against this very operation.
    const operation = all[request.operationId as keyof Operations];
    try {
      return success(await operation(checkedInput(request) as never, tx));
    } catch (error) {
      if (!(error instanceof Refusal) || error.reply.status !== 504) throw error;
      // The operator's own timeouts are part of what is tested, so the wait is real.
      return () => sleep(UPSTREAM_TIMEOUT_MS, error.reply, { ref: false });
    }
  };
  return {
    ...Object.fromEntries(Object.keys(all).map((id) => [id, handler])),
    browseCatalogue: remembered(handler),
  };
}

function checkedInput({ operationId, method, fields, pathParams }: SoftBetRequest): object {
  // Forms send the boxes that were left empty.
  const given = Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== ''));
  const violation =
    method === 'GET'
      ? apiSpec.checkQuery(operationId, given)
      : apiSpec.checkForm(operationId, given);
  if (violation) throw invalid(violation.message, violation.field);
  const { player_id: playerId } = pathParams;
  if (playerId !== undefined && apiSpec.checkSchema('PlayerId', playerId)) {
    throw invalid('player_id must have 1 to 255 characters', 'player_id');
  }
  return { ...given, ...pathParams };
}
