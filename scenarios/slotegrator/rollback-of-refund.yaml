title: Rolling back a refund takes the stake again
provider: slotegrator
tags: [reversals]
subject: reversal-applied
steps:
  - bet: { amount: 10.00 }
    name: b1
  - refund: { of: b1 }
    name: r1
  - rollback: { of: r1 }
  - expect: { cash: 90.00 }
  - rollback: { of: b1 }
  - expect: { cash: 100.00 }
