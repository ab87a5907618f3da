title: Calls in another currency are not booked to this balance
provider: [softbet, slotegrator]
tags: [players]
subject: currency-matched
steps:
  - bet: { amount: 5.00, currency: CHF }
    name: b1
  - win: { amount: 5.00, currency: CHF, of: b1 }
    name: w1
  - expect: { cash: 100.00 }
  # A wallet that also keeps francs for this player is left as it was.
  - rollback: { of: w1, currency: CHF }
  - rollback: { of: b1, currency: CHF }
