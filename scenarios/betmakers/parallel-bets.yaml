title: Ten bets that are placed and settled at once add up, in time
provider: betmakers
tags: [go-live, races]
subject: parallel-calls-add-up
steps:
  - repeat:
      times: 10
      atOnce: true
      steps:
        - place: { amount: 2.00, accept: 1.00, odds: 1.50 }
          name: b1
        - settle: { of: b1 }
  - expect: { cash: 105.00 }
