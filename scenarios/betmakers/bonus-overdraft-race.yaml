title: Of reserves that race for the whole bonus balance, one gets it
provider: betmakers
tags: [bonus, races]
subject: parallel-bets-covered
player: { bonus: 20.00 }
steps:
  - repeat:
      times: 3
      steps:
        - parallel:
            - { reserve: { amount: 20.00, bonus: true }, name: b1 }
            - { reserve: { amount: 20.00, bonus: true }, name: b2 }
            - { reserve: { amount: 20.00, bonus: true }, name: b3 }
        - reject: { of: b1 }
        - reject: { of: b2 }
        - reject: { of: b3 }
