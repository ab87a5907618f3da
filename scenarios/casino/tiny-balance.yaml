title: A balance of one satoshi is reported exactly
provider: [softbet, slotegrator]
tags: [amounts]
subject: win-credited
player: { currency: BTC, cash: 0.01, exact: true }
steps:
  - bet: { amount: 0.00999999 }
  - balance
  - win: { amount: 0.00000001 }
  - expect: { cash: 0.00000002 }
