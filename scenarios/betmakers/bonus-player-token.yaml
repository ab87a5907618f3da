title: A bonus bet needs the player's own token too
provider: betmakers
tags: [bonus, auth]
subject: [player-token-verified, player-token-valid]
player: { bonus: 20.00 }
steps:
  - { reserve: { amount: 1.00, bonus: true }, name: b1 }
  - reject: { of: b1 }
  - reserve: { amount: 1.00, bonus: true, badToken: true }
