title: An amount is signed and read as it was sent
provider: [softbet, slotegrator]
tags: [amounts, signatures]
subject: win-credited
steps:
  - bet: { rawAmount: 10.50 }
  - bet: { rawAmount: 1.5 }
  - bet: { rawAmount: 3 }
  - win: { rawAmount: 20.00 }
  - expect: { cash: 105.00 }
