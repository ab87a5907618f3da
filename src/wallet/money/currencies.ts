/** The currencies on offer, and the number of decimals in each. */
export const currencyDecimals: ReadonlyMap<string, number> = new Map([
  ['EUR', 2],
  ['USD', 2],
  ['GBP', 2],
  ['AUD', 2],
  ['JPY', 0],
  ['KWD', 3],
  ['USDT', 6],
  ['BTC', 8],
  ['ETH', 8],
]);
