title: Twenty bets at once are all debited
provider: [softbet, slotegrator]
tags: [races]
subject: parallel-calls-add-up
steps:
  - repeat:
      times: 2
      steps:
        - repeat:
            times: 20
            atOnce: true
            steps:
              - bet: { amount: 1.00 }
  - expect: { cash: 60.00 }
