title: A rollback undoes a win, and a bet
provider: [softbet, slotegrator]
tags: [go-live, reversals]
subject: reversal-applied
steps:
  - bet: { amount: 10.00 }
    name: b1
  - win: { amount: 25.00 }
    name: w1
  - rollback: { of: w1 }
  - expect: { cash: 90.00 }
  - rollback: { of: b1 }
  - expect: { cash: 100.00 }
