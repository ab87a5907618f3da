title: Calls in another currency are not booked to this balance
provider: [softbet, slotegrator]
tags: [players]
steps:
  - bet: { amount: 5.00, currency: CHF }
    name: b1
  - win: { amount: 5.00, currency: CHF, of: b1 }
  - expect: { cash: 100.00 }
