title: The repeat of a rollback is not refused for funds
provider: [softbet, slotegrator]
tags: [repeats, reversals]
subject: rollback-idempotent
player: { cash: 20.00 }
steps:
  - bet: { amount: 1.00 }
  - win: { amount: 5.00 }
    name: w1
  - rollback: { of: w1 }
    name: r1
  - bet: { amount: 19.00 }
  - resend: { of: r1 }
  - expect: { cash: 0 }
