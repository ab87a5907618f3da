const currenciesByScale = {
  0: 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF',
  3: 'BHD IQD JOD KWD LYD OMR TND',
  6: 'USDC USDT',
  8: 'BTC ETH LTC',
};

const scales = new Map(
  Object.entries(currenciesByScale).flatMap(([scale, codes]) =>
    codes.split(' ').map((code) => [code, Number(scale)] as const),
  ),
);

/** How many decimals the currency has. */
export function scaleOf(currency: string): number {
  return scales.get(currency) ?? 2;
}

/** Whether the currency's decimals are listed here, as those of the common coins are. */
export function hasOwnScale(currency: string): boolean {
  return scales.has(currency);
}
