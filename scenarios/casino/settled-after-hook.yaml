title: After ${event}, a rollback is applied and repeats are recognised
provider: [softbet, slotegrator]
tags: [repeats, players]
subject: settlement-accepted
table:
  lock: { hook: block, event: a lock }
  expiry: { hook: expire-sessions, event: an expiry }
steps:
  - bet: { amount: 10.00 }
    name: b1
  - win: { amount: 4.00 }
    name: w1
  - bet: { amount: 5.00 }
    name: b2
  - refund: { of: b2 }
    name: r2
  - hook: '${hook}'
  - resend: { of: w1 }
  - resend: { of: r2 }
  - rollback: { of: w1 }
  - rollback: { of: b1 }
  - expect: { cash: 100.00 }
