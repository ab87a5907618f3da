import type { Channel, HttpRequest } from '../../../src/core/index.js';
import type { CasinoCall, CasinoReply } from '../call.js';
import type { Casino, FormSigning } from '../dialect.js';
import { stringToSign, wrongRecipes, type Signable, type WrongRecipe } from './wrong-recipes.js';

export type CasinoChannel = Channel<CasinoCall, CasinoReply>;

export function signableOf(
  signing: FormSigning,
  call: Pick<CasinoCall, 'extra'>,
  { headers, body }: HttpRequest,
): Signable {
  return {
    fields: [...new URLSearchParams(body)],
    headers: Object.entries(headers).filter(([name]) => name.startsWith('X-') && name !== 'X-Sign'),
    unknown: Object.keys(call.extra ?? {}),
    escape: signing.escape,
  };
}

/** Tries each wrong recipe that would sign a refused request otherwise, until the wallet takes one. */
export async function findRecipe(
  casino: Casino,
  call: Pick<CasinoCall, 'extra'>,
  request: HttpRequest,
  isTaken: (channel: CasinoChannel) => Promise<boolean>,
): Promise<WrongRecipe | undefined> {
  const { signing } = casino;
  if (!signing) return undefined;
  const refused = signableOf(signing, call, request);
  const tried = new Set([stringToSign(refused)]);
  for (const recipe of wrongRecipes) {
    const signed = stringToSign(refused, recipe);
    if (tried.has(signed)) continue;
    tried.add(signed);
    if (await isTaken(signingBy(casino, signing, recipe))) return recipe;
  }
  return undefined;
}

function signingBy(casino: Casino, signing: FormSigning, recipe: WrongRecipe): CasinoChannel {
  return {
    ...casino.channel,
    // To a correct wallet such a call is a forgery, which it may refuse in any form.
    read: (call, exchange, sending) => ({
      ...casino.channel.read(call, exchange, sending),
      checks: [],
    }),
    async prepare(call, sending) {
      const request = await casino.channel.prepare(call, sending);
      const signed = stringToSign(signableOf(signing, call, request), recipe);
      const signature = await signing.sign(signed, sending.scope);
      return { ...request, headers: { ...request.headers, 'X-Sign': signature } };
    },
  };
}
