title: Holds and open bets survive a restart
provider: betmakers
tags: [holds]
subject: general/restart-survived
steps:
  - { reserve: { amount: 10.00 }, name: rejected }
  - { reserve: { amount: 8.00 }, name: accepted }
  - { place: { amount: 5.00 }, name: won }
  - { place: { amount: 3.00 }, name: cancelled }
  - restart
  - reject: { of: rejected }
  - confirm: { of: accepted, amount: 6.00 }
  - settle: { of: accepted, result: lost }
  - settle: { of: won }
  - cancel: { of: cancelled }
  - expect: { cash: 99.00 }
