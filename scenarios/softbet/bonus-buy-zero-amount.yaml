title: A bonus buy plays on through zero-amount spins
provider: softbet
tags: [go-live, amounts]
subject: zero-amount-accepted
player: { cash: 100.00 }
steps:
  - bet: { amount: 20.00, round: buy, final: false }
  - repeat:
      times: 10
      steps:
        - bet: { amount: 0, round: buy, final: false }
        - win: { amount: 0, round: buy, final: false }
  - win: { amount: 35.50, round: buy }
  - expect: { cash: 115.50 }
