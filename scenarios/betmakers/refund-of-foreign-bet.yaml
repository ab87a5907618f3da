title: A refund that names another player's bet does not pay this player
provider: betmakers
tags: [reversals, players]
subject: bet-owner-matched
players:
  other: {}
steps:
  - place: { amount: 10.00 }
    name: theirs
    as: other
  - borrow-bet: { of: theirs }
