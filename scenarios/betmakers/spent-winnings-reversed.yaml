title: Taking back winnings that are spent is booked or refused
provider: betmakers
tags: [reversals]
subject: [clawback-accepted, clawback-booked]
player: { cash: 5.00, exact: true }
steps:
  - place: { amount: 5.00, odds: 3.00 }
    name: b1
  - settle: { of: b1 }
  - place: { amount: 12.00 }
    name: b2
  - settle: { of: b2, result: lost }
  - reverse: { of: b1 }
