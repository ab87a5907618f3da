title: A win that arrives after its own resend is paid once
provider: [softbet, slotegrator]
tags: [repeats, faults]
subject: win-idempotent
steps:
  - bet: { amount: 4.00 }
  - win: { amount: 9.00 }
    fault: { kind: delay, by: 10m }
  - advance: 1h
  - expect: { cash: 105.00 }
