title: A ${call} for an unknown player is refused, though its bet is known
provider: [softbet, slotegrator]
tags: [players, reversals]
subject: unknown-player-refused
table:
  refund: { call: refund }
  rollback: { call: rollback }
steps:
  - bet: { amount: 10.00 }
    name: b1
  - '${call}': { of: b1, unknownPlayer: true }
  - expect: { cash: 90.00 }
