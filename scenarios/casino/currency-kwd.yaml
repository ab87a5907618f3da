title: Dinars have three decimals
provider: [softbet, slotegrator]
tags: [amounts]
subject: win-credited
player: { currency: KWD, cash: 50 }
steps:
  - bet: { amount: 0.001 }
  - bet: { amount: 1.235 }
  - win: { amount: 2.509 }
  - expect: { cash: 51.273 }
