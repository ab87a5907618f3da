import { InputError } from '../../core/errors.js';
import { scaleOf } from '../../core/money/currency.js';
import type { Provider } from '../../core/provider/provider.js';
import type { Sandbox } from '../../core/sandbox/sandbox.js';
import { USUAL_CURRENCIES } from '../players/fresh-players.js';
import { controls } from '../scenario/scenario-schema.js';
import type { ScenarioResult } from '../scenario-result.js';

// One of each scale, after those that a scenario plays in if it names none.
const CURRENCIES = [...USUAL_CURRENCIES, 'JPY', 'KWD', 'USDT', 'BTC'];

interface Currency {
  code: string;
  /** How many players can hold it at once. */
  playerCount: number;
}

/** What a wallet offers, so that few runs have to be skipped. */
export interface WalletCapabilities {
  sandbox: Sandbox;
  providers: [Provider, ...Provider[]];
  /** The first is the one that most runs play in. */
  currencies: [Currency, ...Currency[]];
  hooks: string[];
}

/** Finds out through scenarios that move no money. */
export async function survey(
  sandbox: Sandbox,
  selected: Provider[],
  play: (text: string) => Promise<ScenarioResult>,
): Promise<WalletCapabilities> {
  const { hooks, players, currency: usual } = sandbox.settings;
  const isPlayable = async (code: string, step: string) => {
    const head = `provider: ${selected[0]?.name ?? ''}\nplayer: { currency: ${code} }`;
    return (await play(`${head}\nsteps: [${step}]`)).status !== 'skipped';
  };

  const currencies: Currency[] = [];
  if (hooks) {
    for (const code of new Set([usual ?? [], CURRENCIES].flat())) {
      if (await isPlayable(code, 'drain')) currencies.push({ code, playerCount: Infinity });
    }
  } else {
    const codes = players.map(({ currency }) => currency);
    for (const code of new Set([...codes.filter((one) => scaleOf(one) === 2), ...codes])) {
      currencies.push({ code, playerCount: codes.filter((one) => one === code).length });
    }
  }

  const [currency, ...moreCurrencies] = currencies;
  const [provider, ...moreProviders] = selected.filter(({ moveSet }) =>
    currencies.some(({ code }) => moveSet.offers?.(code) ?? true),
  );
  if (!currency || !provider) {
    throw new InputError(
      'No player could be had in a currency that the selected providers play in. Set `currency`, or add to `players`.',
    );
  }
  const offeredHooks = [];
  for (const hook of hooks ? controls.hook.options : []) {
    if (await isPlayable(currency.code, `hook: ${hook}`)) offeredHooks.push(hook);
  }
  return {
    sandbox,
    providers: [provider, ...moreProviders],
    currencies: [currency, ...moreCurrencies],
    hooks: offeredHooks,
  };
}
