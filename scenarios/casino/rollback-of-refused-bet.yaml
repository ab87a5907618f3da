title: Rolling back a refused bet, or its refund, moves nothing
provider: [softbet, slotegrator]
tags: [reversals]
subject: unknown-reversal-moves-nothing
player: { cash: 20.00 }
steps:
  - bet: { amount: 21.00 }
    name: b1
  - rollback: { of: b1 }
  - bet: { amount: 22.00 }
    name: b2
  - refund: { of: b2 }
    name: r2
  - rollback: { of: r2 }
  - expect: { cash: 20.00 }
