import { randomBytes } from 'node:crypto';
import { defaultGameUuid } from '../../simulators/common/default-game.js';
import { canonicalString, recipes, sign } from '../../simulators/softbet/signing.js';

/** A signed launch, as the operator makes it. The same one can be sent again, to any replica. */
export function launchCall({ apiKey, secret }, playerId = 'p_1') {
  const fields = {
    game_uuid: defaultGameUuid,
    player_id: playerId,
    player_name: 'Pat',
    currency: 'EUR',
  };
  const headers = {
    'X-API-Key': apiKey,
    'X-Timestamp': String(Math.floor(Date.now() / 1000)),
    'X-Nonce': randomBytes(8).toString('hex'),
  };
  const signature = sign(canonicalString({ ...fields, ...headers }, recipes[0]), secret);
  return async (url, send: (to, request) => Promise<Response> = fetch) => {
    const response = await send(`${url}/api/v1/games/init`, {
      method: 'POST',
      headers: { ...headers, 'X-Sign': signature },
      body: new URLSearchParams(fields),
    });
    return { status: response.status, ...JSON.parse(await response.text()) };
  };
}
