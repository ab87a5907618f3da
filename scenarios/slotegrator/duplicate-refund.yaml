title: A refund that is delivered again pays once, also after its own rollback
provider: slotegrator
tags: [go-live, repeats]
subject: refund-idempotent
steps:
  - bet: { amount: 10.00 }
    name: b1
  - refund: { of: b1 }
    name: r1
    fault: duplicate
  - expect: { cash: 100.00 }
  - rollback: { of: r1 }
  - resend: { of: r1 }
  - expect: { cash: 90.00 }
