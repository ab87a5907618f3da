title: A reserve is decided on the balance that slots have left
provider: [softbet, slotegrator]
tags: [cross]
subject: betmakers/balance-current
player: { cash: 20.00, exact: true }
table:
  spent: { bet: 15.00, win: 1.00, reserve: 10.00, outcome: refused }
  won: { bet: 1.00, win: 12.00, reserve: 25.00, outcome: accepted }
steps:
  # These two show that the wallet decides rightly when nothing else has played.
  - { betmakers.reserve: { amount: 21.00 }, expect: refused }
  - { betmakers.place: { amount: 1.00 }, name: first }
  - betmakers.settle: { of: first, result: lost }
  - bet: { amount: '${bet}' }
  - win: { amount: '${win}' }
  - { betmakers.place: { amount: '${reserve}' }, expect: '${outcome}' }
