title: What is reserved but not accepted is released
provider: betmakers
tags: [go-live, holds]
subject: stake-charged-once
steps:
  - reserve: { amount: 10.00 }
    name: b1
  - expect: { cash: 90.00 }
  - confirm: { of: b1, amount: 6.00 }
  - expect: { cash: 94.00 }
  - settle: { of: b1 }
  - expect: { cash: 106.00 }
