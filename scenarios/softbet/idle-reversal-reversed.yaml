title: Reversing a reversal that moved nothing moves nothing, by either action
provider: softbet
tags: [reversals]
subject: unknown-reversal-moves-nothing
steps:
  - { refund: { amount: 10.00 }, name: r1 }
  - refund: { of: r1 }
  - { rollback: { amount: 7.00 }, name: r2 }
  - rollback: { of: r2 }
  - expect: { cash: 100.00 }
