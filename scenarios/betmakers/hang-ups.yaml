title: Calls whose connections close early can be sent again, and move money once
provider: betmakers
tags: [retries, faults]
subject: general/hang-up-survived
table:
  at-once: { how: at-once }
  midway: { how: midway }
steps:
  - { place: { amount: 10.00 }, name: b1 }
  - { settle: { of: b1, amount: 25.00 }, fault: { kind: hang-up, how: '${how}' } }
  - drain
  - expect: { cash: 115.00 }
  # BetMakers refunds a bet whose confirm it has not heard the end of.
  - { reserve: { amount: 10.00 }, name: b2 }
  - { confirm: { of: b2 }, fault: { kind: hang-up, how: '${how}' } }
  - { place: { amount: 4.00 }, name: b3 }
  - { cancel: { of: b3 }, fault: { kind: hang-up, how: '${how}' } }
  - cancel: { of: b3 }
  - expect: { cash: 115.00 }
