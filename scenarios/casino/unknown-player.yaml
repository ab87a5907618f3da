title: Calls for an unknown player are refused
provider: [softbet, slotegrator]
tags: [players]
subject: unknown-player-refused
steps:
  - balance: { unknownPlayer: true }
  - bet: { amount: 1.00, unknownPlayer: true }
  - win: { amount: 1.00, unknownPlayer: true }
