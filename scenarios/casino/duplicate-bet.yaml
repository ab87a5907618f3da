title: A bet that is delivered again is debited once
provider: [softbet, slotegrator]
tags: [repeats]
subject: bet-idempotent
steps:
  - bet: { amount: 10.00 }
    name: b1
    fault: duplicate
  - win: { amount: 4.00 }
  - bet: { amount: 1.00 }
  - resend: { of: b1 }
  - expect: { cash: 93.00 }
