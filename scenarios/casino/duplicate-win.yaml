title: A win that is delivered again is paid once
provider: [softbet, slotegrator]
tags: [repeats]
subject: win-idempotent
steps:
  - bet: { amount: 5.00 }
  - win: { amount: 20.00 }
    name: w1
    fault: duplicate
  - bet: { amount: 1.00 }
  - resend: { of: w1 }
  - expect: { cash: 114.00 }
