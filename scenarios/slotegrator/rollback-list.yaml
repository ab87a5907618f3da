title: A rollback undoes all that it lists, and nothing else in the round
provider: slotegrator
tags: [go-live, reversals]
subject: reversal-applied
steps:
  - bet: { amount: 1.00, round: r }
    name: b1
  - bet: { amount: 2.00, round: r }
  - bet: { amount: 4.00, round: r }
    name: b3
  - win: { amount: 8.00, round: r, final: false }
    name: w1
  - win: { amount: 16.00, round: r }
  - rollback: { of: [b1, b3, w1] }
  - expect: { cash: 114.00 }
