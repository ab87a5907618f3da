title: Bitcoin has eight decimals
provider: [softbet, slotegrator]
tags: [amounts]
subject: win-credited
player: { currency: BTC, cash: 1 }
steps:
  - bet: { amount: 0.00000001 }
  - bet: { amount: 0.00012345 }
  - win: { amount: 0.00250007 }
  - expect: { cash: 1.00237661 }
