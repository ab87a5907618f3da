title: The refund of a refused bet pays nothing
provider: [softbet, slotegrator]
tags: [reversals]
subject: unknown-reversal-moves-nothing
player: { cash: 20.00 }
steps:
  - bet: { amount: 21.00 }
    name: b1
  - refund: { of: b1 }
  - expect: { cash: 20.00 }
