title: A bet, a win and a refund at once all count
provider: [softbet, slotegrator]
tags: [races]
subject: parallel-calls-add-up
steps:
  - repeat:
      times: 5
      steps:
        - bet: { amount: 1.00 }
          name: won
        - bet: { amount: 2.00 }
          name: refunded
        - parallel:
            - bet: { amount: 4.00 }
            - win: { amount: 8.00, of: won }
            - refund: { of: refunded }
  - expect: { cash: 115.00 }
