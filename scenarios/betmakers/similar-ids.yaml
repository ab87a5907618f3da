title: Ids of digits that differ only at one end are told apart
provider: betmakers
tags: [repeats]
subject: winnings-paid
table:
  same-start: { ids: same-start }
  same-end: { ids: same-end }
steps:
  - { place: { amount: 5.00, similarIds: '${ids}' }, name: b1 }
  - { place: { amount: 5.00, similarIds: '${ids}' }, name: b2 }
  - { place: { amount: 5.00, similarIds: '${ids}' }, name: b3 }
  - { place: { amount: 5.00, similarIds: '${ids}' }, name: b4 }
  - refund: { of: b3 }
  - refund: { of: b4 }
  - adjust: { of: b1, amount: 1.00 }
  - adjust: { of: b2, amount: 1.00 }
  - settle: { of: b1 }
  - settle: { of: b2 }
  - reverse: { of: b1 }
  - reverse: { of: b2 }
  - expect: { cash: 92.00 }
