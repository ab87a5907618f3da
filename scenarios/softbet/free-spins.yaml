title: Free spins stake nothing, and pay each win once
provider: softbet
tags: [campaigns]
subject: zero-amount-accepted
steps:
  - grant-free-spins: { count: 4 }
    name: spins
  - free-spin: { win: 0 }
  - free-spin: { win: 2.00 }
  - free-spin: { win: 3.00 }
    fault: duplicate
  - free-spin: { win: 4.00 }
    fault: lose-reply
  - drain: {}
  - advance: 15m
  - campaign: { of: spins }
    expect: { status: consumed, won: 9.00 }
  # Paid play goes on in the same session.
  - bet: { amount: 1.00 }
  - win: { amount: 0 }
  - expect: { cash: 108.00 }
