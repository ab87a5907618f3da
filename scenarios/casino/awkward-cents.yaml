title: Amounts that a float cannot hold are booked exactly
provider: [softbet, slotegrator]
tags: [amounts]
subject: win-credited
steps:
  - bet: { amount: 0.29 }
  - bet: { amount: 1.13 }
  - bet: { amount: 8.20 }
  - bet: { amount: 19.99 }
  - bet: { amount: 2.30 }
    name: refunded
  - refund: { of: refunded }
  - bet: { amount: 4.10 }
    name: voided
  - rollback: { of: voided }
  - win: { amount: 0.57 }
  - bet: { amount: 0.07 }
  - win: { amount: 4.35 }
  - expect: { cash: 75.24 }
