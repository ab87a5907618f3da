title: A bonus bet is staked from the bonus balance, and wins cash
provider: betmakers
tags: [go-live, bonus]
subject: bonus-flag-followed
player: { cash: 100.00, bonus: 20.00 }
steps:
  - place: { amount: 10.00, accept: 6.00, odds: 3.00, bonus: true }
    name: b1
  - expect: { cash: 100.00, bonus: 14.00 }
  - settle: { of: b1 }
  - expect: { cash: 118.00, bonus: 14.00 }
  - resettle: { of: b1, result: lost }
  - expect: { cash: 100.00, bonus: 14.00 }
