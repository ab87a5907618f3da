title: Three bets of 0.10 empty a balance of 0.30
provider: [softbet, slotegrator]
tags: [amounts]
subject: bet-debited
player: { cash: 0.30, exact: true }
steps:
  - repeat:
      times: 3
      steps:
        - bet: { amount: 0.10 }
  - expect: { cash: 0 }
