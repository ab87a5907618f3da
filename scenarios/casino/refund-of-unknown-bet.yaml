title: The reversal of a bet that was never sent pays nothing
provider: [softbet, slotegrator]
tags: [reversals]
subject: unknown-reversal-moves-nothing
steps:
  - refund: { amount: 10.00 }
  - rollback: { amount: 10.00 }
  - expect: { cash: 100.00 }
