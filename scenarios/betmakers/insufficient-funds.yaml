title: The whole balance can be staked, and not a cent more
provider: betmakers
tags: [go-live, holds]
subject: overdraft-refused
player: { cash: 20.00, exact: true }
steps:
  - reserve: { amount: 20.01 }
    expect: refused
  - reserve: { amount: 12.00 }
    name: b1
  - reserve: { amount: 8.01 }
    expect: refused
  - place: { amount: 8.00 }
    name: b2
  - confirm: { of: b1 }
  - settle: { of: b1, result: lost }
  - settle: { of: b2, result: lost }
  - expect: { cash: 0.00 }
