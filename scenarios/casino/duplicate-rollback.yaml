title: A rollback that is delivered again is applied once
provider: [softbet, slotegrator]
tags: [go-live, repeats]
subject: rollback-idempotent
steps:
  - bet: { amount: 10.00 }
    name: b1
  - win: { amount: 4.00 }
    name: w1
  - rollback: { of: w1 }
    fault: duplicate
  - rollback: { of: b1 }
    name: r1
    fault: duplicate
  - bet: { amount: 1.00 }
  - resend: { of: r1 }
  - expect: { cash: 99.00 }
