title: Equal bets and wins under their own ids are each applied
provider: [softbet, slotegrator]
tags: [repeats, rounds]
subject: distinct-calls-applied
steps:
  - bet: { amount: 5.00, round: r }
  - bet: { amount: 5.00, round: r }
  - win: { amount: 3.00, round: r, final: false }
  - win: { amount: 3.00, round: r }
  - bet: { amount: 5.00 }
  - win: { amount: 3.00 }
  - expect: { cash: 94.00 }
