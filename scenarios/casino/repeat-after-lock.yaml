title: A repeat is recognised after the player is locked
provider: [softbet, slotegrator]
tags: [repeats, players]
subject: bet-idempotent
steps:
  - bet: { amount: 10.00 }
    name: b1
  - hook: block
  - resend: { of: b1 }
  - expect: { cash: 90.00 }
