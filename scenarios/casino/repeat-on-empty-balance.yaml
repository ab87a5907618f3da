title: The repeat of a bet that emptied the balance is not refused for funds
provider: [softbet, slotegrator]
tags: [repeats]
subject: bet-idempotent
player: { cash: 20.00 }
steps:
  - bet: { amount: 20.00 }
    name: b1
    fault: duplicate
  - expect: { cash: 0 }
