title: A bet and its refund, listed together in either order, cancel out
provider: slotegrator
tags: [reversals]
subject: reversal-applied
steps:
  - bet: { amount: 10.00 }
    name: b1
  - refund: { of: b1 }
    name: r1
  - rollback: { of: [b1, r1] }
  - bet: { amount: 7.00 }
    name: b2
  - refund: { of: b2 }
    name: r2
  - rollback: { of: [r2, b2] }
  - expect: { cash: 100.00 }
