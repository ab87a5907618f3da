title: '${amount} is booked exactly by every action'
provider: [softbet, slotegrator]
tags: [amounts, reversals]
subject: reversal-applied
table:
  cents: { amount: 0.02 }
  half: { amount: 0.50 }
  awkward: { amount: 19.99 }
  thousands: { amount: 5000.25 }
  beyond-32-bits: { amount: 63727092.34 }
shared:
  every-action:
    - bet: { amount: '${stake}' }
    - win: { amount: '${amount}' }
      name: won
    - bet: { amount: '${amount}' }
      name: refunded
    - refund: { of: refunded }
    - bet: { amount: '${amount}' }
      name: voided
    - rollback: { of: voided }
    - rollback: { of: won }
steps:
  - use: every-action
    with: { stake: 1.00, amount: '${amount}' }
  - expect: { cash: 99.00 }
