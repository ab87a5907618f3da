title: No refund follows a reserve whose reply is lost, so its hold stays
provider: betmakers
tags: [retries, holds]
subject: stake-refunded
steps:
  - reserve: { amount: 10.00 }
    name: b1
    fault: lose-reply
  - advance: 1d
  # The contract leaks this hold. That is no fault of the wallet's.
  - expect: { cash: 90.00 }
  # Support would release it by hand.
  - refund: { of: b1, force: true }
  - expect: { cash: 100.00 }
