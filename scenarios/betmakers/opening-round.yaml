title: The plainest bet can be placed and settled
provider: betmakers
tags: [go-live, bets]
subject: winnings-paid
steps:
  - place: { amount: 1.00, odds: 2.00 }
    name: b1
  - settle: { of: b1 }
