title: Free spins cost nothing, and their wins are paid once
provider: slotegrator
tags: [go-live, rounds]
subject: free-spins-accepted
steps:
  # A plain repeat first, so that only the free spin can be the cause if one is paid twice.
  - bet: { amount: 4.50 }
  - win: { amount: 4.50 }
    fault: duplicate
  - grant-free-spins: { count: 3 }
  - free-spin: { win: 1.20 }
  - free-spin: { win: 0 }
  - free-spin: { win: 4.50 }
    fault: lose-reply
    expect: { left: 0 }
  - drain
  - expect: { cash: 105.70 }
