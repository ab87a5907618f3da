title: A won bet pays its odds, and a lost one is settled with zero
provider: betmakers
tags: [go-live, bets]
subject: zero-amount-accepted
steps:
  - place: { amount: 10.00, odds: 2.50 }
    name: winner
  - settle: { of: winner }
  - place: { amount: 4.00 }
    name: loser
  - settle: { of: loser, result: lost }
  - expect: { cash: 111.00 }
