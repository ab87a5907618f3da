title: Two partial refunds of one bet are both paid
provider: softbet
tags: [reversals]
subject: partial-refunds-applied
steps:
  - bet: { amount: 10.00 }
    name: b1
  - refund: { of: b1, amount: 4.00 }
  - refund: { of: b1, amount: 4.00 }
  - expect: { cash: 98.00 }
