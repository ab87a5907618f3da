title: A stake comes back once, by whichever ids and routes
provider: [softbet, slotegrator]
tags: [reversals]
subject: [single-reversal, refund-and-rollback-pay-once, refusal-moves-nothing]
steps:
  - bet: { amount: 10.00 }
    name: b1
  - refund: { of: b1 }
  - refund: { of: b1 }
  - bet: { amount: 7.00 }
    name: b2
  - refund: { of: b2 }
  - rollback: { of: b2 }
  - expect: { cash: 100.00 }
