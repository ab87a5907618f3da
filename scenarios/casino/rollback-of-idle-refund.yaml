title: Rolling back a refund that paid nothing takes nothing
provider: [softbet, slotegrator]
tags: [reversals]
subject: unknown-reversal-moves-nothing
steps:
  - refund: { amount: 10.00 }
    name: r1
  - rollback: { of: r1 }
  - expect: { cash: 100.00 }
