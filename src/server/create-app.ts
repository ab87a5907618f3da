import { IncomingMessage, ServerResponse, type ServerOptions } from 'node:http';
import express, { type Express } from 'express';

/** An Express app with no routes yet, and the options that its server needs. */
export function createApp(): { app: Express; serverOptions: ServerOptions } {
  const app = express().disable('x-powered-by').enable('case sensitive routing');
  // Messages that are born with the app's prototypes spare Express a swap, which triples its cost.
  class AppRequest extends IncomingMessage {}
  class AppResponse<Request extends IncomingMessage> extends ServerResponse<Request> {}
  app.request = Object.setPrototypeOf(AppRequest.prototype, app.request) as typeof app.request;
  app.response = Object.setPrototypeOf(AppResponse.prototype, app.response) as typeof app.response;
  return { app, serverOptions: { IncomingMessage: AppRequest, ServerResponse: AppResponse } };
}
