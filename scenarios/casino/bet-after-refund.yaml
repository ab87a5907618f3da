title: A bet that its refund has overtaken is not debited
provider: [softbet, slotegrator]
tags: [reversals, faults]
subject: late-call-cancelled
steps:
  - bet: { amount: 10.00 }
    name: b1
    fault: reorder
  - refund: { of: b1 }
  # The provider gives this one up and refunds it; then it arrives.
  - bet: { amount: 7.00 }
    fault: { kind: delay, by: 30s }
  - advance: 1m
  - expect: { cash: 100.00 }
