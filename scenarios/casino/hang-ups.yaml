title: Calls whose connections close early can be sent again, and move money once
provider: [softbet, slotegrator]
tags: [repeats, faults]
subject: general/hang-up-survived
table:
  at-once: { how: at-once }
  midway: { how: midway }
steps:
  - bet: { amount: 10.00 }
  - { win: { amount: 25.00 }, fault: { kind: hang-up, how: '${how}' } }
  - drain
  - { bet: { amount: 6.00 }, name: b1 }
  - { refund: { of: b1 }, fault: { kind: hang-up, how: '${how}' } }
  - drain
  - expect: { cash: 115.00 }
  # The provider refunds this one, whether or not it was applied.
  - { bet: { amount: 4.00 }, fault: { kind: hang-up, how: '${how}' } }
  - drain
  - expect: { cash: 115.00 }
