title: A round may be won in a later session than it began in
provider: [softbet, slotegrator]
tags: [rounds]
subject: [any-session-accepted, win-credited]
steps:
  - bet: { amount: 5.00, round: r }
  - launch
  - win: { amount: 12.00, round: r }
  - expect: { cash: 107.00 }
