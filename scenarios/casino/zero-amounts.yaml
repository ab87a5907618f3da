title: Zero is accepted, however it is written
provider: [softbet, slotegrator]
tags: [go-live, amounts]
subject: zero-amount-accepted
steps:
  - bet: { rawAmount: 0 }
  - win: { rawAmount: 0 }
  - bet: { rawAmount: 0.00 }
    fault: duplicate
  - win: { rawAmount: 0.00 }
    fault: duplicate
  - bet: { amount: 1.00 }
  - win: { amount: 0 }
  - bet: { amount: 0 }
    name: b1
  - refund: { of: b1 }
  - expect: { cash: 99.00 }
