title: A locked player's bets are still refunded, credited and corrected
provider: betmakers
tags: [players]
subject: settlement-accepted
steps:
  - { reserve: { amount: 3.00 }, name: held }
  - { place: { amount: 10.00 }, name: b1 }
  - hook: block
  - reject: { of: held }
  - partial-refund: { of: b1, amount: 2.00 }
  - cash-out: { of: b1, amount: 9.00 }
  - resettle: { of: b1, result: lost }
  - expect: { cash: 92.00 }
