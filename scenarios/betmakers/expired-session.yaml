title: A bet is settled long after the player has left
provider: betmakers
tags: [players]
subject: settlement-accepted
steps:
  - place: { amount: 10.00 }
    name: b1
  - hook: expire-sessions
  - advance: 3d
  - settle: { of: b1 }
  - expect: { cash: 110.00 }
