title: Reserves, confirms and refunds are exact at any size
provider: betmakers
tags: [amounts]
subject: stake-held
table:
  cents: { cash: 100.00, stake: 0.03, accept: 0.02, part: 0.01 }
  below-one: { cash: 100.00, stake: 0.58, accept: 0.57, part: 0.07 }
  small-parts: { cash: 100.00, stake: 9.95, accept: 9.45, part: 0.50 }
  thousands: { cash: 6000.00, stake: 5000.00, accept: 3765.44, part: 1234.56 }
player: { cash: '${cash}' }
steps:
  - { reserve: { amount: '${stake}' }, name: held }
  - reject: { of: held }
  - { place: { amount: '${stake}', accept: '${accept}' }, name: void }
  - refund: { of: void }
  - { place: { amount: '${stake}' }, name: scratched }
  - partial-refund: { of: scratched, amount: '${part}' }
  - settle: { of: scratched, amount: '${accept}' }
