title: Taking back a spent win is booked in full, or refused
provider: [softbet, slotegrator]
tags: [reversals]
subject: [clawback-booked, refusal-moves-nothing]
player: { cash: 10.00 }
steps:
  - bet: { amount: 10.00 }
  - win: { amount: 30.00 }
    name: w1
  - bet: { amount: 25.00 }
  - rollback: { of: w1 }
  - balance
