title: A late copy does not bring back what was reversed
provider: [softbet, slotegrator]
tags: [repeats, reversals]
subject: bet-idempotent
steps:
  - bet: { amount: 10.00 }
    name: b1
  - refund: { of: b1 }
  - resend: { of: b1 }
  - bet: { amount: 2.00 }
  - win: { amount: 7.00 }
    name: w1
  - rollback: { of: w1 }
  - resend: { of: w1 }
  - expect: { cash: 98.00 }
