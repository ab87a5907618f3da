title: A bet whose confirm goes astray is refunded, and a late confirm charges nothing
provider: betmakers
tags: [retries, holds]
subject: stake-refunded
steps:
  - reserve: { amount: 10.00 }
    name: b1
  - confirm: { of: b1 }
    fault: lose-reply
  - reserve: { amount: 5.00 }
    name: b2
  - confirm: { of: b2 }
    fault: { kind: delay, by: 1m }
  - advance: 1m
  - expect: { cash: 100.00 }
