import { InputError } from '../../core/errors.js';
import { parseJson } from '../../core/http/parse-json.js';
import type { Sandbox } from '../../core/sandbox/sandbox.js';
import { Spec } from '../../core/spec/spec.js';
import document from '../../generated/play.json' with { type: 'json' };
import type { Route } from '../route.js';
import { openGame } from './open-game.js';
import { gameEnded, spendMove, type Pass } from './passes.js';
import { playSlip } from './play-slip.js';
import { playSlot } from './play-slot.js';

const spec = new Spec('play', document);

/** What players' browsers reach. A launch token, and then a pass, stands in for the admin token. */
export const playRoutes: Route[] = [
  {
    method: 'GET',
    path: '/play/:sandbox/:token',
    access: 'public',
    answer: async ({ service, params, incoming }) =>
      // A check of the link must not use it up.
      incoming.method === 'HEAD'
        ? { status: 200 }
        : openGame(await service.sandboxes.find(params.sandbox ?? ''), params.token ?? ''),
  },
  moveRoute('slot', 'playSlot', playSlot),
  moveRoute('slip', 'playSlip', playSlip),
];

function moveRoute(
  kind: Pass['kind'],
  operationId: string,
  play: (sandbox: Sandbox, pass: Pass, move: never) => Promise<object>,
): Route {
  return {
    method: 'POST',
    path: `/play/:sandbox/${kind}`,
    access: 'public',
    async answer({ service, params, body, outgoing }) {
      // In a sandboxed iframe the page has no origin. No cookie is involved, so any may ask.
      outgoing.setHeader('access-control-allow-origin', '*');
      const move = parseJson(body.toString()) ?? null;
      const violation = spec.checkBody(operationId, move);
      if (violation) throw new InputError(`${violation.message}.`);
      const sandbox = await service.sandboxes.find(params.sandbox ?? '');
      if (!sandbox) throw gameEnded();
      // The spec has vouched for the move's type.
      const pass = await spendMove(sandbox, kind, (move as { pass: string }).pass);
      return { status: 200, json: await play(sandbox, pass, move as never) };
    },
  };
}
