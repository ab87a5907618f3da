title: The refund of a win is a debit
provider: softbet
tags: [reversals]
subject: reversal-applied
steps:
  - bet: { amount: 10.00 }
  - win: { amount: 25.00 }
    name: w1
  - refund: { of: w1 }
    fault: duplicate
  - expect: { cash: 90.00 }
