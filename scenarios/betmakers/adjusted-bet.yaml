title: An adjustment leaves a running bet's stake whole
provider: betmakers
subject: stake-refunded
tags: [reversals]
steps:
  - { place: { amount: 10.00, odds: 2.00 }, name: won }
  - adjust: { of: won, amount: 10.00 }
  - settle: { of: won }
  - { place: { amount: 10.00 }, name: voided }
  - adjust: { of: voided, amount: 3.00 }
  - cancel: { of: voided }
  - expect: { cash: 123.00 }
