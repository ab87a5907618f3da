title: A promotion pays a win with no bet
provider: [softbet, slotegrator]
tags: [rounds]
subject: win-without-bet-accepted
steps:
  - win: { amount: 15.00 }
  - expect: { cash: 115.00 }
