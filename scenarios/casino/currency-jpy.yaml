title: Yen have no decimals
provider: [softbet, slotegrator]
tags: [amounts]
subject: win-credited
player: { currency: JPY, cash: 10000 }
steps:
  - bet: { amount: 1 }
  - bet: { amount: 45 }
  - win: { amount: 1234 }
  - expect: { cash: 11188 }
