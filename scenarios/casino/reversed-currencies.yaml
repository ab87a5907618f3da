title: Every action keeps to the decimals of ${currency}
provider: [softbet, slotegrator]
tags: [amounts, reversals]
subject: reversal-applied
table:
  jpy: { currency: JPY, cash: 10000, stake: 100, amount: 1234 }
  kwd: { currency: KWD, cash: 50, stake: 1, amount: 1.235 }
  btc: { currency: BTC, cash: 1, stake: 0.01, amount: 0.02345678 }
player: { currency: '${currency}', cash: '${cash}' }
steps:
  - use: reversed-amounts.yaml#every-action
    with: { stake: '${stake}', amount: '${amount}' }
