title: A win that its rollback has overtaken is not paid
provider: slotegrator
tags: [reversals, faults]
subject: late-call-cancelled
steps:
  - bet: { amount: 5.00 }
    name: b1
  - win: { amount: 12.00 }
    name: w1
    fault: reorder
  - rollback: { of: [b1, w1] }
  - expect: { cash: 100.00 }
