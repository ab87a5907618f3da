title: A bonus bet is refused once the player is locked
provider: betmakers
tags: [bonus, players]
subject: locked-player-refused
player: { bonus: 20.00 }
steps:
  - { reserve: { amount: 1.00, bonus: true }, name: b1 }
  - reject: { of: b1 }
  - hook: block
  - reserve: { amount: 1.00, bonus: true }
