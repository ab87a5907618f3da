title: One player's token does not stake another's money
provider: betmakers
tags: [auth, players]
subject: [player-token-verified, player-token-valid]
players:
  other: {}
steps:
  - reserve: { amount: 1.00 }
    name: theirs
    as: other
  - reject: { of: theirs }
    as: other
  - borrow-token: { of: theirs, amount: 1.00 }
