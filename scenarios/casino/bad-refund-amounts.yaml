title: A refund of an amount that is negative, or no number, is refused
provider: [softbet, slotegrator]
tags: [amounts, reversals, malformed]
subject: bad-amount-refused
steps:
  - bet: { amount: 10.00 }
    name: b1
  - refund: { of: b1, rawAmount: -10.00 }
  - bet: { amount: 5.00 }
    name: b2
  - refund: { of: b2, rawAmount: abc }
  - expect: { cash: 85.00 }
