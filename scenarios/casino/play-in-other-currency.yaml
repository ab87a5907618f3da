title: A bet and a win in a currency that the wallet may also offer are not booked to this balance
provider: [softbet, slotegrator]
tags: [players]
subject: currency-matched
steps:
  - bet: { amount: 5.00, currency: USD }
    name: b1
  - win: { amount: 7.00, currency: USD, of: b1 }
    name: w1
  # A wallet that also keeps dollars for this player is left as it was.
  - rollback: { of: w1, currency: USD }
  - rollback: { of: b1, currency: USD }
