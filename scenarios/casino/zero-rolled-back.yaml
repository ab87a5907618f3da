title: A bet and a win of zero can be rolled back
provider: [softbet, slotegrator]
tags: [amounts, reversals]
subject: zero-amount-accepted
steps:
  - bet: { amount: 0 }
    name: b1
  - win: { amount: 0 }
    name: w1
  - rollback: { of: w1 }
  - rollback: { of: b1 }
  - expect: { cash: 100.00 }
