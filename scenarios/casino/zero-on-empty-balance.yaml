title: A bonus bought with the last of the balance plays on
provider: [softbet, slotegrator]
tags: [go-live, amounts]
subject: zero-amount-accepted
player: { cash: 20.00 }
steps:
  - bet: { amount: 20.00, round: buy }
  - balance
  - bet: { amount: 0, round: buy }
  - win: { amount: 0, round: buy, final: false }
  - bet: { amount: 0, round: buy }
  - win: { amount: 12.00, round: buy }
  - expect: { cash: 12.00 }
