title: A bet needs the player's own token
provider: betmakers
tags: [go-live, auth]
subject: [player-token-verified, player-token-valid]
steps:
  - reserve: { amount: 1.00 }
    name: b1
  - reject: { of: b1 }
  - reserve: { amount: 1.00, badToken: true }
    expect: refused
  - expect: { cash: 100.00 }
