title: A payout beyond 32 bits of cents is paid, and taken back, in full
provider: betmakers
tags: [amounts]
subject: winnings-paid
steps:
  - place: { amount: 10.00 }
    name: b1
  - settle: { of: b1, amount: 63727092.34 }
  - resettle: { of: b1, result: lost }
  - expect: { cash: 90.00 }
