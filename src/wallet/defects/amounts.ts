import { casinoProviders } from '../alterations/casino-providers.js';
import { replacing } from '../alterations/replacing.js';
import { sharesFor } from '../alterations/wallet-variant.js';
import { wrapPlay } from '../alterations/wrap-play.js';
import { cent, clamp, majorUnit } from '../money/amounts.js';
import { currencyDecimals } from '../money/currencies.js';
import type { Alteration } from '../wallet-parts.js';

export const largest32BitCents = (2n ** 31n - 1n) * cent;

function refuseZero(...kinds: string[]): Alteration {
  return wrapPlay(async (play, next) =>
    play.amount === 0n && kinds.includes(play.kind) ? { refusal: 'invalid-amount' } : next(play),
  );
}

/** Misreads amounts that are valid, and still refuses those that are not. */
function misread(read: (exact: bigint, text: string, currency: string) => bigint): Alteration {
  return replacing('amounts', (amounts) => ({
    parse(text, currency) {
      const exact = amounts.parse(text, currency);
      return exact === undefined ? undefined : read(exact, text, currency);
    },
  }));
}

export const amountDefects = sharesFor(casinoProviders, [
  {
    name: 'zero-refused',
    summary: 'An amount of zero is taken for invalid',
    alter: refuseZero('bet', 'win'),
  },
  {
    name: 'zero-win-refused',
    summary: 'A bet of zero is accepted, but a win of zero is not',
    alter: refuseZero('win'),
  },
  {
    name: 'bad-amount-accepted',
    summary: 'A negative amount moves money, the other way',
    alter: replacing('amounts', (amounts) => ({
      parse(text, currency) {
        const size = amounts.parse(text.replace(/^-/, ''), currency);
        return size !== undefined && text.startsWith('-') ? -size : size;
      },
    })),
  },
  {
    name: 'non-number-as-zero',
    summary: 'An amount that is no number is read as zero',
    alter: replacing('amounts', (amounts) => ({
      parse: (text, currency) => (/\d/.test(text) ? amounts.parse(text, currency) : 0n),
    })),
  },
  {
    name: 'float-error',
    summary: 'Amounts pass through a float, so that 0.29 becomes 0.28',
    alter: misread((_exact, text, currency) => {
      const perMajorUnit = 10 ** (currencyDecimals.get(currency) ?? 2);
      return (BigInt(Math.trunc(Number(text) * perMajorUnit)) * majorUnit) / BigInt(perMajorUnit);
    }),
  },
  {
    name: 'wrong-scale',
    summary: 'Every currency is taken to have two decimals',
    alter: misread((exact) => exact - (exact % cent)),
  },
  {
    name: 'overflow',
    summary: 'A balance stops at 21,474,836.47, the most cents that fit in 32 bits',
    alter: replacing('casinoRules', (rules) => ({
      changeFor(player, wager) {
        const change = rules.changeFor(player, wager);
        if (wager.kind === 'bet') return change;
        return { ...change, cash: clamp(change.cash, 0n, largest32BitCents - player.cash) };
      },
    })),
  },
]);
