title: After a partial refund, a ${call} of the whole stake gives back only the rest
provider: softbet
tags: [reversals]
subject: partial-refunds-applied
table:
  refund: { call: refund }
  rollback: { call: rollback }
steps:
  - bet: { amount: 2.00 }
    name: b1
  - refund: { of: b1, amount: 1.00 }
  - '${call}': { of: b1, amount: 2.00 }
