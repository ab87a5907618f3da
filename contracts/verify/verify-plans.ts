import type { Request, Response } from 'express';
import { LOOPBACK } from '../../src/core/config/config.js';
import { flattenHeaders, type HttpResponse } from '../../src/core/http/exchange.js';
import type { Redactor } from '../../src/core/journal/redactor.js';
import { HttpError } from '../../src/server/http-error.js';
import { listen, stopListening } from '../../src/server/listen.js';
import { readBody } from '../../src/server/read-body.js';
import type { Case, Plan } from './read-pact.js';
import { runVerifier, STATE_PATH } from './run-verifier.js';
import { Trial, type Venue, type Verdict } from './trial.js';

const HOP_HEADERS = [
  ...['host', 'connection', 'keep-alive'],
  ...['content-length', 'transfer-encoding', 'accept-encoding'],
];

interface Verification {
  plans: Plan[];
  open: (subject: Case) => Promise<Venue>;
  redactor: Redactor;
  signal?: AbortSignal;
}

/** Stands between Pact's verifier and the verified side, to set up states and sign each request. */
export async function verifyPlans(verification: Verification): Promise<Verdict[]> {
  const { plans, open, redactor, signal } = verification;
  const trials = plans.flatMap(({ cases }) => cases).map((subject) => new Trial(subject));
  let current: Trial | undefined;

  async function answer(request: Request, response: Response): Promise<HttpResponse | undefined> {
    const { method, url } = request;
    const read = await readBody(request, response);
    const body = read instanceof HttpError ? '' : read.body.toString();
    if (url !== STATE_PATH) {
      return current?.answer({ method, url, headers: endToEnd(request.headers), body });
    }
    const { state, action } = JSON.parse(body) as { state: string; action: string };
    await current?.close();
    current = action === 'setup' ? trials[Number(state.slice(1))] : undefined;
    const values = JSON.stringify((await current?.setUp(open)) ?? {});
    return { status: 200, headers: { 'content-type': 'application/json' }, body: values };
  }

  const { app, server, url } = await listen({ host: LOOPBACK, port: 0 });
  let answering = Promise.resolve();
  app.use((request, response) => {
    answering = answer(request, response).then(
      (reply) =>
        void response.writeHead(reply?.status ?? 502, endToEnd(reply?.headers)).end(reply?.body),
      () => void response.destroy(),
    );
  });
  try {
    const mismatches = await runVerifier(plans, url, signal);
    return trials.map((trial, number) => trial.verdict(mismatches.get(number), redactor));
  } finally {
    await answering;
    await current?.close();
    await stopListening(server, 0);
  }
}

function endToEnd(headers: Request['headers'] = {}): Record<string, string> {
  const all = Object.entries(flattenHeaders(headers));
  return Object.fromEntries(all.filter(([name]) => !HOP_HEADERS.includes(name)));
}
