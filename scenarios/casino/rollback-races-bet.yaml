title: Rollbacks and a bet at once all count
provider: [softbet, slotegrator]
tags: [races, reversals]
subject: parallel-calls-add-up
steps:
  - repeat:
      times: 3
      steps:
        - bet: { amount: 1.00 }
          name: b1
        - bet: { amount: 2.00 }
          name: b2
        - parallel:
            - rollback: { of: b1 }
            - rollback: { of: b2 }
            - bet: { amount: 4.00 }
  - expect: { cash: 88.00 }
