title: A refund gives the stake back
provider: [softbet, slotegrator]
tags: [go-live, reversals]
subject: reversal-applied
steps:
  - bet: { amount: 10.00 }
    name: b1
  - refund: { of: b1 }
  - expect: { cash: 100.00 }
