import { redeemLaunchToken, type LaunchedGame } from '../../../simulators/casino/launch-links.js';
import { httpUrl } from '../../core/input/fields.js';
import { amountOf, formatAmount } from '../../core/money/amount.js';
import type { ApiReply } from '../../core/provider/api.js';
import type { Sandbox } from '../../core/sandbox/sandbox.js';
import { markup } from '../../report/html/markup.js';
import { htmlPage } from '../pages/html-page.js';
import { findGame } from './find-game.js';
import { issuePass, type Schemas } from './passes.js';
import { selections } from './play-slip.js';
import { BONUS_PRICE_IN_STAKES } from './play-slot.js';
import { stakesIn } from './stakes.js';

const deadLinks = {
  used: {
    status: 410,
    title: 'This link has been used',
    why: 'A launch link opens its game once.',
  },
  expired: {
    status: 410,
    title: 'This link has expired',
    why: 'A launch link lasts five minutes.',
  },
  unknown: { status: 404, title: 'This link opens no game', why: 'It is incomplete, or very old.' },
};

/** The page behind a launch URL. */
export async function openGame(sandbox: Sandbox | undefined, token: string): Promise<ApiReply> {
  if (!sandbox) return deadLink('unknown');
  const link = await redeemLaunchToken(sandbox, token);
  if (link.state !== 'opened') return deadLink(link.state);
  const opening = await openingOf(sandbox, link.game);
  if (!opening) return deadLink('unknown');
  const body = markup`<div id="app" data-opening="${JSON.stringify(opening)}"></div>`;
  return htmlPage('play', opening.title, body);
}

function deadLink(state: keyof typeof deadLinks): ApiReply {
  const { status, title, why } = deadLinks[state];
  const body = markup`<main class="dead-link">
    <h1>${title}</h1>
    <p>${why} Go back, and launch the game again.</p>
    </main>`;
  return { ...htmlPage('play', title, body), status };
}

async function openingOf(
  sandbox: Sandbox,
  game: LaunchedGame,
): Promise<Schemas['Opening'] | undefined> {
  const provider = sandbox.providers.find(({ name }) => name === game.provider);
  if (!provider) return undefined;
  const { currency, player, playerName, returnUrl } = game;
  const kind = provider.role === 'casino' ? 'slot' : 'slip';
  const stakes = stakesIn(currency);
  const common = {
    provider: provider.title,
    currency,
    stakes,
    player: player && (playerName || player.id),
    pass: await issuePass(sandbox, kind, game),
    returnUrl: httpUrl.transform((url) => new URL(url).href).safeParse(returnUrl).data,
  };
  if (kind === 'slip') return { ...common, kind, title: 'Bet slip', selections };
  const { name, hasBonusBuy } = await findGame(sandbox, game);
  const priceAt = (stake: string) =>
    formatAmount(amountOf(stake) * BONUS_PRICE_IN_STAKES, currency);
  const bonusPrices = hasBonusBuy ? stakes.map(priceAt) : undefined;
  return { ...common, kind, title: name, bonusPrices };
}
