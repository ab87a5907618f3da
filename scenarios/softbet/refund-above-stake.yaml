title: Whatever a refund above its bet gets, the reply agrees with the money
provider: softbet
tags: [reversals]
steps:
  - bet: { amount: 10.00 }
    name: b1
  - refund: { of: b1, amount: 15.00 }
  - balance
