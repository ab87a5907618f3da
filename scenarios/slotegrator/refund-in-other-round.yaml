title: A refund finds its bet under any round
provider: slotegrator
tags: [reversals, rounds]
subject: refund-in-any-round
steps:
  - bet: { amount: 10.00 }
    name: b1
  - refund: { of: b1, otherRound: true }
  - expect: { cash: 100.00 }
