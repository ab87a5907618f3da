title: Calls are accepted under a game that was never launched
provider: slotegrator
tags: [rounds]
subject: unknown-game-accepted
steps:
  - bet: { amount: 2.00, unknownGame: true }
  - win: { amount: 5.00, unknownGame: true }
  - expect: { cash: 103.00 }
