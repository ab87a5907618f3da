title: Amounts that a float cannot hold lose no cent
provider: betmakers
tags: [amounts]
subject: winnings-paid
steps:
  - place: { amount: 1.13 }
    name: b1
  - settle: { of: b1, amount: 8.20 }
  - place: { amount: 19.99, accept: 4.35 }
    name: b2
  - partial-refund: { of: b2, amount: 0.29 }
  - cash-out: { of: b2, amount: 1.15 }
  - expect: { cash: 104.16 }
  - reverse: { of: b1 }
  - expect: { cash: 95.96 }
