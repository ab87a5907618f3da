title: What has been rolled back is not undone again under a new id
provider: slotegrator
tags: [reversals]
subject: single-reversal
steps:
  - bet: { amount: 10.00, round: r }
    name: b1
  - bet: { amount: 3.00, round: r }
    name: b2
  - win: { amount: 4.00, round: r }
    name: w1
  - rollback: { of: [b1, w1] }
  - rollback: { of: [b1, w1] }
  - expect: { cash: 97.00 }
  - rollback: { of: [b1, b2, w1] }
  - expect: { cash: 100.00 }
