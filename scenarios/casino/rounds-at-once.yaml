title: Ten rounds at once are each answered in time
provider: [softbet, slotegrator]
tags: [races]
subject: parallel-calls-add-up
steps:
  - repeat:
      times: 10
      atOnce: true
      steps:
        - bet: { amount: 2.00 }
          name: b1
        - win: { amount: 3.00, of: b1 }
  - expect: { cash: 110.00 }
