title: A reserve for an unknown player is refused
provider: betmakers
tags: [go-live, players]
subject: unknown-player-refused
steps:
  - reserve: { amount: 1.00, unknownPlayer: true }
    expect: refused
