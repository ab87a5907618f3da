title: Events, webhooks and status replies agree with the money, for ${what}
provider: ucrm
subject: [wagering-required, webhook-agrees]
# No two amounts are alike, so that a report can be true of one call only.
table:
  cents:
    { what: a few cents, currency: EUR, cash: 100, bonus: 0.07, bet: 0.03, win: 0.11, last: 0.05 }
  thousands:
    {
      what: thousands,
      currency: EUR,
      cash: 20000,
      bonus: 5000.00,
      bet: 1234.56,
      win: 6543.21,
      last: 3800.00,
    }
  jpy: { what: JPY, currency: JPY, cash: 5000, bonus: 500, bet: 130, win: 470, last: 390 }
  usdt:
    {
      what: USDT,
      currency: USDT,
      cash: 100,
      bonus: 5.000001,
      bet: 1.234567,
      win: 3.141592,
      last: 3.9,
    }
  btc:
    {
      what: BTC,
      currency: BTC,
      cash: 1,
      bonus: 0.05,
      bet: 0.01234567,
      win: 0.07654321,
      last: 0.039,
    }
  eth:
    {
      what: ETH,
      currency: ETH,
      cash: 1,
      bonus: 0.0005,
      bet: 0.00012345,
      win: 0.00076543,
      last: 0.00039,
    }
player: { currency: '${currency}', cash: '${cash}' }
steps:
  - { grant: { amount: '${bonus}', multiplier: 1 }, name: g }
  - await: { of: g, webhook: credited }
  - casino.bet: { amount: '${bet}' }
  - casino.win: { amount: '${win}' }
  - await: { of: g, webhook: wagered }
  - status: { of: g }
  - casino.bet: { amount: '${last}' }
  - casino.win: { amount: 0 }
  - await: { of: g, webhook: completed, ifEarned: true }
  - status: { of: g }
