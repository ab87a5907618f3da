title: A refund that names another player's bet pays neither of them
provider: [softbet, slotegrator]
tags: [reversals, players]
subject: unknown-reversal-moves-nothing
players:
  other: {}
steps:
  - bet: { amount: 10.00 }
    name: theirs
    as: other
  - refund: { of: theirs }
  - expect: { cash: 100.00 }
