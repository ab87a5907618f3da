title: A refund undoes the bet that it names, and no other in the round
provider: [softbet, slotegrator]
tags: [reversals, rounds]
subject: reversal-applied
steps:
  - bet: { amount: 1.00, round: r }
  - bet: { amount: 2.00, round: r }
    name: b2
  - bet: { amount: 4.00, round: r }
  - refund: { of: b2 }
  - expect: { cash: 95.00 }
