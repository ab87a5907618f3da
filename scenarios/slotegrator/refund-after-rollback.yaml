title: A bet that was rolled back is not refunded as well
provider: slotegrator
tags: [reversals]
subject: refund-and-rollback-pay-once
steps:
  - bet: { amount: 10.00 }
    name: b1
  - rollback: { of: b1 }
  - refund: { of: b1 }
  - expect: { cash: 100.00 }
