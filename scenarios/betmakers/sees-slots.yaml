title: A reserve is decided on the balance that slots have left
provider: betmakers
tags: [cross]
subject: balance-current
player: { cash: 20.00, exact: true }
table:
  spent: { bet: 15.00, win: 1.00, reserve: 10.00, outcome: refused }
  won: { bet: 1.00, win: 12.00, reserve: 25.00, outcome: accepted }
steps:
  # These two show that the wallet decides rightly when nothing else has played.
  - { reserve: { amount: 21.00 }, expect: refused }
  - { place: { amount: 1.00 }, name: first }
  - settle: { of: first, result: lost }
  - casino.bet: { amount: '${bet}' }
  - casino.win: { amount: '${win}' }
  - { place: { amount: '${reserve}' }, expect: '${outcome}' }
