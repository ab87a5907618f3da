title: A reversal of a negative amount is refused
provider: softbet
tags: [amounts, reversals, malformed]
subject: bad-amount-refused
steps:
  - bet: { amount: 10.00 }
    name: b1
  - refund: { of: b1, rawAmount: -10.00 }
  - rollback: { of: b1, rawAmount: -10.00 }
  - expect: { cash: 90.00 }
