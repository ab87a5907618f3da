title: Calls that never arrive are refunded or resent
provider: [softbet, slotegrator]
tags: [faults]
subject: unknown-reversal-moves-nothing
steps:
  # The provider refunds a bet that the wallet has never seen.
  - bet: { amount: 10.00 }
    fault: drop-request
  - bet: { amount: 4.00 }
  - win: { amount: 9.00 }
    fault: { kind: drop-request, times: 3 }
  - expect: { cash: 96.00 }
  - drain
  - expect: { cash: 105.00 }
