title: Of reserves that race for the whole balance, one gets it
provider: betmakers
tags: [go-live, races]
subject: parallel-bets-covered
player: { cash: 20.00, exact: true }
steps:
  - repeat:
      times: 4
      steps:
        - parallel:
            - reserve: { amount: 20.00 }
              name: b1
            - reserve: { amount: 20.00 }
              name: b2
            - reserve: { amount: 20.00 }
              name: b3
        - reject: { of: b1 }
        - reject: { of: b2 }
        - reject: { of: b3 }
  - expect: { cash: 20.00 }
