title: Lists of 25 and 121 entries are read to their end
provider: slotegrator
tags: [reversals]
subject: whole-list-read
steps:
  # Short ones first, so that only the length can be the cause of what follows.
  - { bet: { amount: 1.00 }, name: b1 }
  - rollback: { of: b1, lostBets: 1 }
  - { bet: { amount: 2.00 }, name: b2 }
  - rollback: { of: b2, lostBets: 11 }
  - { bet: { amount: 3.00 }, name: b3 }
  - rollback: { of: b3, lostBets: 24 }
  - { bet: { amount: 4.00 }, name: b4 }
  - rollback: { of: b4, lostBets: 120 }
  - expect: { cash: 100.00 }
