import type { ApiReply } from '../../core/provider/api.js';
import type { Sandbox } from '../../core/sandbox/sandbox.js';
import type { components, operations } from '../../generated/control.js';
import type { RouteCall } from '../route.js';

export type Schemas = components['schemas'];
export type OperationId = Exclude<keyof operations, 'getHealth' | 'getReadiness'>;

type JsonOf<Part> = Part extends { content: { 'application/json': infer Json } } ? Json : undefined;
type Success<Replies> = Replies[Extract<keyof Replies, 200 | 201 | 202 | 204>];

/** A request that has passed the spec's checks. */
export interface ControlCall<Id extends OperationId> extends Omit<
  RouteCall,
  'query' | 'body' | 'params'
> {
  params: NonNullable<operations[Id]['parameters']['path']>;
  query: NonNullable<operations[Id]['parameters']['query']>;
  body: JsonOf<operations[Id]['requestBody']>;
  /** The same body with each number as the text that was sent, for what may hold an amount. */
  exactBody: JsonOf<operations[Id]['requestBody']>;
  /** The one that the path names. */
  sandbox: operations[Id]['parameters']['path'] extends { sandbox: string } ? Sandbox : undefined;
}

type Answer<Id extends OperationId> = Id extends 'getSpec' | 'getReport'
  ? ApiReply
  : JsonOf<Success<operations[Id]['responses']>>;

/** Each gives the body of its operation's successful reply. */
export type Handlers<Ids extends OperationId> = {
  [Id in Ids]: (call: ControlCall<Id>) => Answer<Id> | Promise<Answer<Id>>;
};
