title: Of bets at once for the whole balance, one is accepted
provider: [softbet, slotegrator]
tags: [races]
subject: parallel-bets-covered
player: { cash: 20.00 }
steps:
  - repeat:
      times: 5
      steps:
        - parallel:
            - bet: { amount: 20.00 }
              name: first
            - bet: { amount: 20.00 }
              name: second
            - bet: { amount: 20.00 }
              name: third
        - expect: { cash: 0 }
        - refund: { of: first }
        - refund: { of: second }
        - refund: { of: third }
