title: Several bets are open at once, and each ends in its own way
provider: betmakers
tags: [bets, holds]
subject: stake-held
steps:
  - reserve: { amount: 5.00 }
    name: b1
  - reserve: { amount: 5.00 }
    name: b2
  - reserve: { amount: 7.00 }
    name: b3
  - confirm: { of: b3 }
  - reject: { of: b2 }
  - confirm: { of: b1, amount: 4.00 }
  - settle: { of: b3 }
  - settle: { of: b1, result: lost }
  - expect: { cash: 103.00 }
