title: A refund that names a win moves nothing
provider: slotegrator
tags: [reversals]
subject: refund-spares-wins
steps:
  - bet: { amount: 2.00 }
  - win: { amount: 9.00 }
    name: w1
  - refund: { of: w1 }
  - expect: { cash: 107.00 }
