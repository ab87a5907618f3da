title: Two refunds of one bet at once give one stake back
provider: [softbet, slotegrator]
tags: [races, reversals]
subject: parallel-calls-add-up
steps:
  - repeat:
      times: 5
      steps:
        - bet: { amount: 3.00 }
          name: b1
        - parallel:
            - refund: { of: b1 }
            - refund: { of: b1 }
  - expect: { cash: 100.00 }
