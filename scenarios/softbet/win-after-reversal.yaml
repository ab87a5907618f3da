title: A win that its ${call} has overtaken is not paid
provider: softbet
tags: [reversals, faults]
subject: late-call-cancelled
table:
  refund: { call: refund }
  rollback: { call: rollback }
steps:
  - bet: { amount: 5.00 }
  - win: { amount: 12.00 }
    name: w1
    fault: reorder
  - '${call}': { of: w1 }
  - expect: { cash: 95.00 }
