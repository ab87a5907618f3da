title: Overlapping lists at once undo each entry once
provider: slotegrator
tags: [races, reversals]
subject: rollback-idempotent
steps:
  - repeat:
      times: 4
      steps:
        - bet: { amount: 3.00 }
          name: b1
        - win: { amount: 1.00 }
          name: w1
        - parallel:
            - rollback: { of: [b1, w1] }
            - rollback: { of: [w1, b1] }
              fault: { kind: duplicate, copies: 2, atOnce: true }
            - rollback: { of: w1 }
  - expect: { cash: 100.00 }
