import { casinoProviders as providers } from '../alterations/casino-providers.js';
import type { VariantShare } from '../alterations/wallet-variant.js';
import { wrapPlay } from '../alterations/wrap-play.js';
import { cent, clamp, majorUnit, type Amounts } from '../money/amounts.js';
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
  return {
    amounts: (amounts): Amounts => ({
      ...amounts,
      parse(text, currency) {
        const exact = amounts.parse(text, currency);
        return exact === undefined ? undefined : read(exact, text, currency);
      },
    }),
  };
}

export const amountDefects: VariantShare[] = [
  {
    name: 'zero-refused',
    summary: 'An amount of zero is taken for invalid',
    providers,
    alter: refuseZero('bet', 'win'),
  },
  {
    name: 'zero-win-refused',
    summary: 'A bet of zero is accepted, but a win of zero is not',
    providers,
    alter: refuseZero('win'),
  },
  {
    name: 'bad-amount-accepted',
    summary: 'A negative amount moves money, the other way',
    providers,
    alter: {
      amounts: (amounts) => ({
        ...amounts,
        parse(text, currency) {
          const size = amounts.parse(text.replace(/^-/, ''), currency);
          return size !== undefined && text.startsWith('-') ? -size : size;
        },
      }),
    },
  },
  {
    name: 'float-error',
    summary: 'Amounts pass through a float, so that 0.29 becomes 0.28',
    providers,
    alter: misread((_exact, text, currency) => {
      const perMajorUnit = 10 ** (currencyDecimals.get(currency) ?? 2);
      return (BigInt(Math.trunc(Number(text) * perMajorUnit)) * majorUnit) / BigInt(perMajorUnit);
    }),
  },
  {
    name: 'wrong-scale',
    summary: 'Every currency is taken to have two decimals',
    providers,
    alter: misread((exact) => exact - (exact % cent)),
  },
  {
    name: 'overflow',
    summary: 'A balance stops at 21,474,836.47, the most cents that fit in 32 bits',
    providers,
    alter: {
      casinoRules: (rules) => ({
        ...rules,
        changeFor(player, wager) {
          const change = rules.changeFor(player, wager);
          if (wager.kind === 'bet') return change;
          return { ...change, cash: clamp(change.cash, 0n, largest32BitCents - player.cash) };
        },
      }),
    },
  },
];
