title: A call for zero is refused if it is forged, or names an unknown player
provider: [softbet, slotegrator]
tags: [signatures, amounts]
subject: unknown-player-refused
steps:
  - bet: { amount: 0 }
    fault: bad-signature
  - win: { amount: 0 }
    fault: bad-signature
  - bet: { amount: 0, unknownPlayer: true }
  - win: { amount: 0, unknownPlayer: true }
