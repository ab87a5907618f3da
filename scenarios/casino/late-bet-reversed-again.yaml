title: A bet that its ${call} has overtaken is not debited, nor paid back later
provider: [softbet, slotegrator]
tags: [reversals, faults]
subject: late-call-cancelled
table:
  refund: { call: refund }
  rollback: { call: rollback }
steps:
  - bet: { amount: 10.00, onFailure: nothing }
    name: late
    fault: reorder
  - '${call}': { of: late }
  - '${call}': { of: late }
  - expect: { cash: 100.00 }
