title: A grant and a cancellation whose connections close early take effect once
provider: ucrm
tags: [faults]
subject: general/hang-up-survived
table:
  at-once: { how: at-once }
  midway: { how: midway }
steps:
  - { grant: { amount: 5.00 }, name: first }
  - { cancel: { of: first }, fault: { kind: hang-up, how: '${how}' } }
  - drain
  - await: { of: first, webhook: cancelled }
  - { grant: { amount: 10.00 }, name: second, fault: { kind: hang-up, how: '${how}' } }
  - drain
  - await: { of: second, webhook: credited }
