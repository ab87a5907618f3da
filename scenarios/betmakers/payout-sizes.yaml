title: Settlements, credits and debits are exact at any size
provider: betmakers
tags: [amounts]
subject: resettlement-applied
table:
  cent: { amount: 0.01 }
  below-one: { amount: 0.57 }
  awkward: { amount: 4.35 }
  thousands: { amount: 5234.56 }
  beyond-32-bits: { amount: 43727092.34 }
steps:
  - { place: { amount: 10.00 }, name: b1 }
  - cash-out: { of: b1, amount: '${amount}' }
  - resettle: { of: b1, amount: '${amount}', type: deductbetwin }
  - resettle: { of: b1, amount: 2.00, type: betwincancelled }
  - adjust: { of: b1, amount: '${amount}' }
