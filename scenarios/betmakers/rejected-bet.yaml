title: A rejected bet's hold is released
provider: betmakers
tags: [go-live, holds]
subject: stake-refunded
steps:
  - reserve: { amount: 10.00 }
    name: b1
  - reject: { of: b1 }
  - expect: { cash: 100.00 }
