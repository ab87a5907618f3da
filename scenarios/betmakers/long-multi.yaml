title: A multi of twenty legs is placed and paid
provider: betmakers
tags: [bets]
subject: winnings-paid
steps:
  - place:
      amount: 5.00
      legs:
        [
          &leg { odds: 1.05 },
          *leg,
          *leg,
          *leg,
          *leg,
          *leg,
          *leg,
          *leg,
          *leg,
          *leg,
          *leg,
          *leg,
          *leg,
          *leg,
          *leg,
          *leg,
          *leg,
          *leg,
          *leg,
          *leg,
        ]
    name: b1
  - settle: { of: b1, amount: 13.00 }
  - expect: { cash: 108.00 }
