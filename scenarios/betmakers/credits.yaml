title: A partial refund, a cash-out and an adjustment are each paid
provider: betmakers
tags: [go-live, bets]
subject: credit-paid
steps:
  - place: { amount: 10.00, odds: 3.00 }
    name: scratched
  - partial-refund: { of: scratched, amount: 4.00 }
  - settle: { of: scratched }
  - place: { amount: 10.00 }
    name: sold
  - cash-out: { of: sold, amount: 13.50 }
  - place: { amount: 2.00 }
    name: disputed
  - settle: { of: disputed, result: lost }
  - adjust: { of: disputed, amount: 1.25 }
  - expect: { cash: 114.75 }
