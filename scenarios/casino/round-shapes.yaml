title: A round may have several bets and several wins
provider: [softbet, slotegrator]
tags: [rounds]
subject: round-shapes-accepted
steps:
  - bet: { amount: 1.00, round: a }
  - bet: { amount: 2.00, round: a }
  - win: { amount: 4.00, round: a }
  - bet: { amount: 1.50, round: b }
  - win: { amount: 0.50, round: b, final: false }
  - win: { amount: 2.25, round: b }
  - bet: { amount: 3.00, round: c }
  - win: { amount: 1.00, round: c, final: false }
  - bet: { amount: 0.75, round: c }
  - win: { amount: 6.00, round: c }
  - bet: { amount: 5.00, final: true }
  - expect: { cash: 100.50 }
