title: Rounds may overlap, and end in any order
provider: [softbet, slotegrator]
tags: [rounds]
subject: win-credited
steps:
  - bet: { amount: 1.00, round: a }
  - bet: { amount: 2.00, round: b }
  - bet: { amount: 4.00, round: c }
  - win: { amount: 8.00, round: b }
  - win: { amount: 16.00, round: c }
  - win: { amount: 0.50, round: a }
  - expect: { cash: 117.50 }
